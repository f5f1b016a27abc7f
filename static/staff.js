// Saves a response's fields as they change. The server decides what is stored and what each field says.
import { saveCell, unsent } from "./staff/cells.js";
import {
  all,
  answerOf,
  BOX,
  CONTROL,
  fill,
  formOf,
  isCell,
  messageOf,
  on,
  say,
  UNSAVED,
} from "./staff/dom.js";
import { tidy } from "./staff/merge.js";
import { committed, isTyping, queue, resume, save, unfinished } from "./staff/queue.js";
import { signingIn, takeDraft } from "./staff/server.js";

/** A button's work is under way. A second press would remove the next row too. */
let pressed = false;

/** Listens to the controls of the response page. */
function onControl(type, listener) {
  on(type, (event) => {
    const form = formOf(event.target);
    if (form && !isCell(form) && event.target.matches(CONTROL)) listener(event.target, form, event);
  });
}

function commit(control, form) {
  if (committed.get(control) === control.value) return;
  if (committed.has(control)) committed.set(control, control.value);
  save(form, [control]);
}

onControl("focusin", (control) => control.matches(BOX) && committed.set(control, control.value));
onControl("change", commit);

onControl("focusout", (control, form) => {
  if (!committed.has(control)) return;
  commit(control, form);
  committed.delete(control);
  tidy(control);
});

onControl("input", (control) => {
  const message = messageOf(control);
  if (message.dataset.state === "ok") say(message, "idle", "");
});

onControl("keydown", (control, form, { key, isComposing }) => {
  if (key !== "Escape" || isComposing) return;
  const answer = answerOf(control);
  const texts = JSON.parse(answer.dataset.stored)[control.name] ?? [];
  for (const one of all(answer, CONTROL)) if (one.name === control.name) fill(one, texts);
  if (committed.has(control)) committed.set(control, control.value);
  if (unfinished || form.querySelector(UNSAVED))
    save(form, [], { action: `restore:${answer.dataset.answer}` });
});

on("change", ({ target }) => {
  if (!formOf(target) || !target.matches("[data-picker]")) return;
  const box = target.closest(".fw-control").querySelector("[name]");
  box.value = target.value;
  for (const type of ["input", "change"]) box.dispatchEvent(new Event(type));
});

on("submit", (event) => {
  const { target: form, submitter: button } = event;
  if (!formOf(form)) return;
  event.preventDefault();
  const answer = answerOf(button);
  const focused = document.activeElement;
  if (button?.name) {
    if (pressed) return;
    pressed = true;
    // Rows may be numbered afresh, and typing would end up in another.
    if (answer.querySelector(".fw-row")) answer.inert = true;
    save(form, [], { action: button.value, button });
    queue.then(() => {
      pressed = false;
    });
  } else if (isCell(form)) saveCell(form, button);
  else if (answer) save(form, [answer], { button });
  else if (isTyping(focused)) commit(focused, form);
  else if (answerOf(focused)?.querySelector("[data-retry]:not([hidden])")) save(form, [focused]);
});

on("click", (event) => {
  const { target, detail, ctrlKey, metaKey, shiftKey } = event;
  if (detail > 1 && formOf(target) && target.matches("button[name]")) return event.preventDefault();
  // A link that is pressed straight from a changed field waits for the save.
  const link = target.closest("a[href]");
  if (!link || !unfinished || ctrlKey || metaKey || shiftKey) return;
  event.preventDefault();
  queue.then(() => signingIn || location.assign(link.href));
});

on("beforeunload", (event) => {
  const unsaved =
    unfinished || unsent.size || isTyping(document.activeElement) || document.querySelector(UNSAVED);
  if (unsaved && !signingIn) event.preventDefault();
});

const draft = takeDraft((action) =>
  all(document, "[data-autosave]").find((form) => form.getAttribute("action") === action),
);
if (draft) resume(draft.place, draft);
