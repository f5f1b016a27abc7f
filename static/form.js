// What htmx's attributes cannot say. Every verdict comes from the server: nothing is judged here.
const CHECK_TIMEOUT_MS = 10_000;
const UPLOAD_TIMEOUT_MS = 600_000;
const LONGEST_PRESS_MS = 3000;
const DOUBLE_CLICK_MS = 500;
const DOUBLE_SUBMIT_MS = 4000;

const on = (type, listener) => addEventListener(type, listener, true);
const all = (root, selector) => root.querySelectorAll(selector);
const isOurs = (form) => form?.matches("[data-unchecked]");
const messageFor = (form, name) => form.querySelector(`[data-message-for="${name}"]`);
const onHtmx = (type, listener) =>
  on(`htmx:${type}`, (event) => event.detail.ctx?.form && listener(event.detail.ctx, event));

let requests = 0;
/** By element: the number of the last request whose reply changed it. */
const answered = new WeakMap();
/** The controls that were typed in since they were last left. */
const unsettled = new WeakSet();
/** The controls that were changed since the form was sent. */
const editedMeanwhile = new Set();
let focusedWhenSent;
/** Pending while a pointer is down, so that nothing moves under it. */
let stillness;
let release;

function prepareCheck(ctx, event) {
  const { form, name, request, sourceElement: control } = ctx;
  const { type } = ctx.sourceEvent;
  if (type === "focusout" && !unsettled.has(control)) return event.preventDefault();
  const focused = control.contains(document.activeElement);
  if (!focused) unsettled.delete(control);

  const sends = [name, ...(control.dataset.sends ?? "").split(" ")];
  const isRead = (key) =>
    [key, key.replace(/\.\d+\./, ".*.")].some((one) => sends.includes(one.split(":")[0]));
  const body = new URLSearchParams([...request.body].filter(([key]) => key === "_lang" || isRead(key)));
  body.set("_field", name);
  if (type === "input" && focused) body.set("_typing", "");
  for (const { dataset } of all(form, "[data-state=error],[data-state=incomplete]")) {
    if (isRead(dataset.messageFor)) body.append("_touched", dataset.messageFor);
  }
  request.body = body;
  request.timeout = CHECK_TIMEOUT_MS;
  ctx.number = ++requests;
  ctx.fetch = (url) => fetch(url, request).finally(() => stillness);
}

function prepareSubmit({ form, request }) {
  const { body, submitter } = request;
  editedMeanwhile.clear();
  focusedWhenSent = document.activeElement;
  // The rows are about to get other numbers, so typing in one now could end in another.
  if (submitter?.value.startsWith("remove:")) submitter.closest(".fw-field").inert = true;
  for (const { name, files, dataset } of all(form, "[type=file]")) {
    const [file] = files;
    if (submitter?.formNoValidate) body.delete(name);
    else if (file?.size > dataset.maxBytes)
      body.set(name, new File([], file.name, { type: "application/x-withheld" }));
    else if (file) request.timeout = UPLOAD_TIMEOUT_MS;
  }
}

/** Someone who has gone on typing keeps their text and their place when the form is replaced. */
function keepPlace(fragment) {
  const { activeElement: active } = document;
  for (const { id } of editedMeanwhile) fragment.getElementById(id)?.setAttribute("hx-preserve", "");
  if (active.matches(".fw-control *") && (active !== focusedWhenSent || editedMeanwhile.has(active))) {
    for (const wanted of all(fragment, "[autofocus]")) wanted.autofocus = false;
  }
}

onHtmx("before:swap", (ctx, event) => {
  const { form, name, number, request, response, hx } = ctx;
  ctx.tasks = event.detail.tasks;
  if (name) {
    for (const task of ctx.tasks) {
      if (answered.get(task.target) > number) task.swapSpec = "none";
      else answered.set(task.target, number);
    }
  } else if (hx.retarget && response.raw.ok && request.submitter?.formNoValidate && editedMeanwhile.size) {
    // The reply has other rows or another language, and does not know of the latest typing.
    event.preventDefault();
    setTimeout(() => {
      form.requestSubmit(request.submitter);
      focusedWhenSent = null;
    });
  } else if (hx.retarget) keepPlace(ctx.tasks[0].fragment);
});

/** Brings a field's controls in line with its message. */
function follow(message, sent) {
  const { state, text, required, min = "", max = "" } = message.dataset;
  for (const control of all(document, `[name][aria-describedby~="${message.id}"]`)) {
    control.ariaInvalid = state === "error" ? "true" : null;
    for (const one of [control, message.parentNode])
      if (required && one.ariaRequired) one.ariaRequired = required;
    if (text && control !== document.activeElement && control.value === sent.get(control.name))
      control.value = text;
    for (const picker of all(control.parentNode, "[data-picker]")) Object.assign(picker, { min, max });
  }
}

onHtmx("after:swap", ({ name, tasks, request }) => {
  for (const { target, swapSpec } of tasks) {
    if (swapSpec === "none" || swapSpec.style === "none") continue;
    if (target.dataset.state) follow(target, request.body);
    if (name) continue;
    document.documentElement.lang = target.lang || document.documentElement.lang;
    for (const message of all(target, "[data-state]")) follow(message, new Map());
    for (const control of editedMeanwhile) htmx.trigger(control, "change");
  }
});

function say(message, text, state) {
  message.textContent = text;
  message.dataset.state = state;
  follow(message, new Map());
}

async function save(response, disposition) {
  const [, encoded] = /filename\*=UTF-8''([^;]+)/i.exec(disposition) ?? [];
  const link = document.createElement("a");
  link.download = encoded ? decodeURIComponent(encoded) : /filename="?([^"]*)/.exec(disposition)?.[1];
  link.href = URL.createObjectURL(await response.blob());
  link.click();
}

onHtmx("before:response", (ctx, event) => {
  const { form, name, response } = ctx;
  const disposition = response.headers.get("content-disposition");
  if (name) return;
  if (disposition) {
    form.parentNode.querySelector("[data-summary]")?.remove();
    save(response.raw, disposition).catch(() => say(messageFor(form, "_form"), form.dataset.unsent, "error"));
  } else if (response.raw.redirected) location.assign(response.raw.url);
  else return;
  ctx.handled = true;
  event.preventDefault();
});

onHtmx("finally:request", ({ form, name, number, hx, request, response, text, handled, status }) => {
  if (hx?.redirect) return;
  const arrived = status === "swapped";
  if (name) {
    const message = messageFor(form, name);
    const replaced = request.signal.aborted && request.signal.reason !== "timeout";
    const failed = !arrived || !response.raw.ok || response.raw.redirected;
    if (failed && !replaced && !(answered.get(message) > number))
      say(message, form.dataset.unchecked, "idle");
    return;
  }
  delete form.dataset.busy;
  for (const rows of all(form, ".fw-field[inert]")) rows.inert = false;
  if (handled || (arrived && hx.retarget)) return;
  say(messageFor(form, "_form"), arrived && hx.reswap ? text : form.dataset.unsent, "error");
});

on("htmx:config:request", (event) => {
  const { ctx } = event.detail;
  const { form } = ctx.request;
  ctx.name = ctx.sourceElement.dataset.control;
  if (!isOurs(form) || !(ctx.name || ctx.sourceElement === form)) return;
  ctx.form = form;
  (ctx.name ? prepareCheck : prepareSubmit)(ctx, event);
});

on("input", ({ target }) => {
  if (!isOurs(target.form)) return;
  const control = target.closest(".fw-control");
  if (control) unsettled.add(control);
  const typed = target.matches("[data-picker]") ? control.querySelector("[name]") : target;
  if (typed !== target) typed.value = target.value;
  editedMeanwhile.add(typed);
  if (!target.form.dataset.unsent) delete target.form.dataset.busy;
});

on("click", ({ target }) => {
  const picker = target.closest("[data-pick]")?.nextSibling;
  if (!picker) return;
  picker.value = picker.closest(".fw-field").lastChild.dataset.value ?? "";
  picker.showPicker();
});

on("submit", (event) => {
  const { target: form, submitter } = event;
  if (!isOurs(form)) return;
  const { busy, unsent } = form.dataset;
  const pressed = submitter?.value || "submit";
  if (busy && (unsent || busy === pressed)) {
    event.preventDefault();
    return event.stopPropagation();
  }
  form.dataset.busy = pressed;
  // After a download the page stays, and nothing tells it so.
  const expire = () => form.dataset.busy === pressed && delete form.dataset.busy;
  if (!unsent) setTimeout(expire, submitter?.name ? DOUBLE_CLICK_MS : DOUBLE_SUBMIT_MS);
});

on("pointerdown", ({ target, button }) => {
  // An open select or context menu swallows the `pointerup`.
  if (button || target.closest("select")) return;
  stillness = new Promise((resolve) => {
    release = resolve;
    setTimeout(resolve, LONGEST_PRESS_MS);
  });
});
for (const type of ["pointerup", "pointercancel"]) on(type, () => release && setTimeout(release));

// Back can show the page just as it was left.
on("pagehide", () => {
  for (const flash of all(document, "[data-flash]")) flash.remove();
  for (const form of all(document, "[data-busy]")) delete form.dataset.busy;
});

// The browser may have restored answers, or someone typed before this script came.
on("pageshow", ({ persisted }) =>
  setTimeout(() => {
    for (const control of persisted ? [] : all(document, "[data-control]")) {
      const differs = (one) =>
        one.checked !== one.defaultChecked ||
        (one.value && one.selected !== one.defaultSelected) ||
        (one.selectionStart >= 0 && one.selectionStart !== null && one.value !== one.defaultValue);
      if ([...all(control, "[name],option")].some(differs)) htmx.trigger(control, "change");
    }
  }),
);
