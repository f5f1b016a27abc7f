import { all, answerOf, BOX, fill, focusIn, messageOf, say, stillness } from "./dom.js";
import { differing, merge } from "./merge.js";
import { ask, bodyOf, keepDraft, signingIn } from "./server.js";

/** By box: its text when it was last entered or left, since half a word must not be saved. */
export const committed = new WeakMap();
/** The messages of the fields that have changed since their form was last sent. */
const due = new Set();
/** One save at a time, so that each starts from what the last one stored. */
export let queue = Promise.resolve();
export let unfinished = 0;

export const isTyping = (box) => committed.has(box) && committed.get(box) !== box.value;

/** What a form has to save, and apart from that the text that is still being typed. */
function snapshot(form) {
  const data = new FormData(form);
  const box = document.activeElement;
  if (!form.contains(box) || !isTyping(box)) return { data };
  data.set(box.name, committed.get(box));
  return { data, typing: { name: box.name, text: box.value } };
}

async function show(form, reply, sent, messages, button) {
  const answer = answerOf(button);
  const wanted = reply.content.querySelector("[autofocus]")?.id;
  const hadFocus = answer && [button, document.body].includes(document.activeElement);
  const touched = differing(form, sent);
  await merge(form, reply, touched);
  // A row's cell repeats what its rows say, which may be out of sight.
  for (const message of messages.filter((one) => one.matches("[data-answer] .fw-row [data-state=idle]"))) {
    const { dataset, textContent } = messageOf(answerOf(message));
    say(message, dataset.state, textContent);
  }
  if (hadFocus) {
    document.getElementById(wanted)?.focus();
    if (!answer.contains(document.activeElement) || !document.activeElement.matches(BOX)) focusIn(answer);
  }
  if (!touched.length) form.dispatchEvent(new Event("fw:answered"));
}

function showFailure(form, messages, text, button) {
  for (const message of messages.filter(({ isConnected }) => isConnected)) {
    say(message, "error", text ?? form.dataset.failed);
    const answer = Object.assign(answerOf(message), { inert: false });
    // A button's work is tried again with that button.
    if (!button?.value || !answer.contains(button)) answer.querySelector("[data-retry]").hidden = false;
  }
  if (document.activeElement === document.body) button?.focus();
}

async function send(form, { action, button, draft }) {
  await stillness;
  const messages = [...due].filter((message) => form.contains(message));
  if (!messages.length && !action && !draft) return;
  if (action && button) messages.push(messageOf(button));
  for (const message of messages) {
    due.delete(message);
    say(message, "idle", form.dataset.saving);
  }
  const sent = snapshot(form).data;
  const reply = await ask(form.getAttribute("action"), bodyOf(form, draft ?? sent, action)).catch(
    (error) => error,
  );
  if (!reply) return keepDraft(form, snapshot(form));
  await stillness;
  if (reply instanceof Error) showFailure(form, messages, reply.cause, button);
  else await show(form, reply, sent, messages, button);
}

/** Sends the whole form in its turn. `sources` are the elements whose fields say how it goes. */
export function save(form, sources, job = {}) {
  for (const message of sources.map(messageOf)) {
    due.add(message);
    Promise.resolve(stillness).then(() => due.has(message) && say(message, "idle", form.dataset.saving));
  }
  unfinished++;
  queue = queue
    .then(() => signingIn || send(form, job))
    .catch(reportError)
    .finally(() => unfinished--);
}

/** Saves what a sign-in cut off. It is sent as it was, since it may have rows that the page has not. */
export function resume(form, { owner, entries, typing }) {
  if (owner !== form.dataset.autosave) return;
  const draft = new URLSearchParams(entries);
  const edited = differing(form, draft).filter(({ type }) => type !== "file");
  for (const control of [...edited, ...all(form, "[type=hidden]")]) fill(control, draft.getAll(control.name));
  save(form, edited, { draft });
  const box = all(form, BOX).find(({ name }) => name === typing?.name);
  if (!box) return;
  box.focus();
  committed.set(box, box.value);
  box.value = typing.text;
}
