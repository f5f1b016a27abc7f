// A table cell's editor is saved whole, on Enter or on leaving it: arrow keys change a radio on their way.
import { all, BOX, focusIn, formOf, isCell, on, stillness, UNSAVED } from "./dom.js";
import { resume, save, unfinished } from "./queue.js";
import { ask, takeDraft } from "./server.js";

/** The editors that have been changed since they were last sent. */
export const unsent = new Set();
/** By editor: its cell's button, which a late reply still updates after the editor has closed. */
const buttons = new WeakMap();
const sent = new WeakSet();

const cellForm = (element) => [formOf(element)].find((form) => form && isCell(form));

async function open(button) {
  const cell = button.parentNode;
  if (cell.ariaBusy || button.hidden) return undefined;
  cell.ariaBusy = "true";
  const address = button.dataset.edit;
  // The response's own page can say what is wrong.
  const reply = await ask(address).catch(() => location.assign(address.replace(/\/cells\/[^?]*/, "")));
  cell.ariaBusy = null;
  if (!reply) return undefined;
  const form = reply.content.firstChild;
  cell.replaceChildren(button, form, Object.assign(document.createElement("small"), { role: "status" }));
  buttons.set(form, button);
  form.addEventListener("fw:answered", answered);
  focusIn(form);
  form.querySelector(BOX)?.select();
  button.hidden = true;
  form.scrollIntoView({ block: "nearest", inline: "nearest" });
  return form;
}

function close(form) {
  const button = buttons.get(form);
  const hadFocus = form.contains(document.activeElement);
  unsent.delete(form);
  button.textContent = form.dataset.shown;
  if (!form.isConnected) return;
  button.hidden = false;
  form.inert = true;
  if (hadFocus) button.focus();
  // A reply that is on its way needs a parent to morph the editor in.
  document.createElement("div").append(form);
}

function answered({ target: form }) {
  sent.delete(form);
  if (form.querySelector(UNSAVED)) return;
  if (form.querySelector("[data-outcome=saved]"))
    buttons.get(form).parentNode.lastChild.textContent = form.dataset.saved;
  close(form);
}

export function saveCell(form, button) {
  if (!unsent.has(form) && sent.has(form) && unfinished) return;
  unsent.delete(form);
  sent.add(form);
  save(form, [form.querySelector("[data-answer]")], { button });
}

on("click", ({ target }) => {
  if (target.matches(".fw-cell > [data-edit]")) open(target);
  if (target.matches(".fw-cell [data-close]")) close(target.form);
});

on("input", ({ target }) => cellForm(target) && unsent.add(target.form));

on("keydown", ({ target, key, isComposing }) => {
  if (key === "Escape" && !isComposing && cellForm(target)) close(formOf(target));
});

on("focusout", ({ target, relatedTarget }) => {
  const form = cellForm(target);
  if (!form || form.inert || form.contains(relatedTarget) || !document.hasFocus()) return;
  if (unsent.has(form)) saveCell(form);
  // Not at once: the browser is still moving the focus, and the rows below would move under a pointer.
  else if (!sent.has(form) && !form.querySelector(UNSAVED))
    Promise.resolve(stillness).then(() => setTimeout(close, 0, form));
});

const draft = takeDraft((action) =>
  all(document, "[data-edit]").find(({ dataset }) => dataset.edit === action),
);
if (draft) open(draft.place).then((form) => form && resume(form, draft));
