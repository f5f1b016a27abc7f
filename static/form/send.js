// A form with files or rows is posted by htmx, and its reply replaces it in the page.
import { all, follow, messageFor, on, requestsOf, say } from "./dom.js";

const UPLOAD_TIMEOUT_MS = 600_000;
export const onSend = requestsOf("form");

/** The controls that were changed since the form was sent. */
const edited = new Set();
let focusedWhenSent;

on("input", ({ target }) => edited.add(target));

onSend("config:request", ({ request }) => {
  const { form, body, submitter } = request;
  edited.clear();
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
});

async function save(response, disposition) {
  const [, encoded] = /filename\*=UTF-8''([^;]+)/i.exec(disposition) ?? [];
  const link = document.createElement("a");
  link.download = encoded ? decodeURIComponent(encoded) : /filename="?([^"]*)/.exec(disposition)?.[1];
  link.href = URL.createObjectURL(await response.blob());
  link.click();
}

const report = (form, text = form.dataset.unsent) => say(messageFor(form, "_form"), text, "error");

onSend("before:response", (ctx, event) => {
  const { form } = ctx.request;
  const { raw } = ctx.response;
  const disposition = raw.headers.get("content-disposition");
  if (disposition) {
    form.parentNode.querySelector("[data-summary]")?.remove();
    save(raw, disposition).catch(() => report(form));
  } else if (raw.redirected) location.assign(raw.url);
  else return;
  ctx.handled = true;
  event.preventDefault();
});

onSend("before:swap", ({ request: { form, submitter }, response, hx }, event) => {
  if (!hx.retarget) return;
  const { ok } = response.raw;
  if (ok && submitter?.formNoValidate && edited.size) {
    // The reply has other rows or another language, and does not know of the latest typing.
    event.preventDefault();
    return setTimeout(() => {
      form.requestSubmit(submitter);
      focusedWhenSent = null;
    });
  }
  // Someone who has gone on typing keeps their text and their place. The server never sends a password back.
  const { fragment } = event.detail.tasks[0];
  const { activeElement: active } = document;
  for (const { id } of [...edited, ...(ok ? all(form, "[type=password]") : [])])
    fragment.getElementById(id)?.setAttribute("hx-preserve", "");
  if (active.matches(".fw-control *") && (active !== focusedWhenSent || edited.has(active))) {
    for (const wanted of all(fragment, "[autofocus]")) wanted.autofocus = false;
  }
});

onSend("after:swap", ({ hx, sourceElement: drawn, request: { form, submitter } }) => {
  if (!hx.retarget) return;
  if (submitter?.lang) {
    document.documentElement.lang = submitter.lang;
    // The address may still ask for the other language.
    history.replaceState(history.state, "", form.getAttribute("action"));
  }
  for (const message of all(drawn, "[data-state]")) follow(message);
  for (const control of edited) htmx.trigger(control, "change");
  if (form.dataset.queued) drawn.querySelector(form.dataset.queued)?.click();
});

onSend("finally:request", ({ request: { form }, hx, text, handled, status }) => {
  if (hx?.redirect) return;
  delete form.dataset.busy;
  for (const rows of all(form, ".fw-field[inert]")) rows.inert = false;
  const arrived = status === "swapped";
  if (handled || (arrived && hx.retarget)) return;
  delete form.dataset.queued;
  report(form, arrived && hx.reswap ? text : undefined);
});
