const LONGEST_PRESS_MS = 3000;

export const BOX =
  "textarea[name], input[name]:not([type=checkbox], [type=radio], [type=file], [type=hidden])";
export const CONTROL = ".fw-control :is(input, select, textarea)[name]";
export const UNSAVED = "[data-outcome=pending], [data-retry]:not([hidden])";

export const on = (type, listener) => addEventListener(type, listener, true);
export const all = (root, selector) => [...root.querySelectorAll(selector)];
export const formOf = (element) => element.closest?.("[data-autosave]");
export const answerOf = (element) => element?.closest("[data-answer]");
export const isCell = (form) => "shown" in form.dataset;

/** The message of the nearest field: a row's cell for its control, or the rows for their buttons. */
export const messageOf = (element) =>
  (element.closest(".fw-field") ?? answerOf(element)?.querySelector(".fw-field"))?.lastChild;

export function say(message, state, text) {
  if (message.textContent !== text) message.textContent = text;
  message.dataset.state = state;
}

export function focusIn(root) {
  (root.querySelector("input:checked") ?? root.querySelector(`${CONTROL}:enabled`))?.focus();
}

/** Makes a control hold these entries. */
export function fill(control, texts) {
  const { type, options } = control;
  if (options) for (const option of options) option.selected = texts.includes(option.value);
  else if (type === "checkbox" || type === "radio") control.checked = texts.includes(control.value);
  else control.value = texts[0] ?? "";
}

/** Pending while a pointer is down, so that nothing moves under it. */
export let stillness;
let release;

on("pointerdown", ({ target, button }) => {
  // An open select or context menu swallows the `pointerup`.
  if (button || target.closest("select")) return;
  release?.();
  stillness = new Promise((resolve) => {
    release = resolve;
    setTimeout(resolve, LONGEST_PRESS_MS);
  });
});
for (const type of ["pointerup", "pointercancel"]) on(type, () => release && setTimeout(release));
