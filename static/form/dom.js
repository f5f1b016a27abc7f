export const OURS = "form[data-unchecked]";

export const on = (type, listener) => addEventListener(type, listener, true);
export const all = (root, selector) => root.querySelectorAll(selector);
export const isOurs = (form) => form?.matches(OURS);
export const messageFor = (form, name) => form.querySelector(`[data-message-for="${name}"]`);

/** Listens to htmx's events for the requests that elements of this kind make in our forms. */
export const requestsOf = (selector) => (type, listener) =>
  on(`htmx:${type}`, (event) => {
    const { ctx } = event.detail;
    // After a swap, htmx may name the new element as the source.
    ctx.origin ??= ctx.sourceElement;
    if (isOurs(ctx.request?.form) && ctx.origin.matches(selector)) listener(ctx, event);
  });

/** Brings a field's controls in line with its message. `sent` is what the verdict was about. */
export function follow(message, sent) {
  const { state, text, required, min = "", max = "" } = message.dataset;
  for (const control of all(document, `[name][aria-describedby~="${message.id}"]`)) {
    control.ariaInvalid = state === "error" ? "true" : null;
    for (const one of [control, message.parentNode])
      if (required && one.ariaRequired) one.ariaRequired = required;
    if (text && control !== document.activeElement && control.value === sent?.get(control.name))
      control.value = text;
    for (const picker of all(control.parentNode, "[data-picker]")) Object.assign(picker, { min, max });
  }
}

export function say(message, text, state) {
  message.textContent = text;
  message.dataset.state = state;
  follow(message);
}
