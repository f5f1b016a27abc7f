// Live checks: what they send, and which replies still count.
import { all, follow, isOurs, messageFor, on, requestsOf, say } from "./dom.js";
import { stillness } from "./presses.js";

const TIMEOUT_MS = 10_000;
const onCheck = requestsOf("[data-control]");

let requests = 0;
/** By element: the number of the last request whose reply changed it. */
const answered = new WeakMap();
/** The controls that were typed in since they were last left. */
const unsettled = new WeakSet();

on("input", ({ target }) => {
  const control = isOurs(target.form) && target.closest(".fw-control");
  if (!control) return;
  unsettled.add(control);
  // No check will come, and the last submit's verdict was about something else.
  if (!control.dataset.control) say(control.parentNode.lastChild, "", "idle");
});

onCheck("config:request", (ctx, event) => {
  const { request, origin: control } = ctx;
  const { type } = ctx.sourceEvent;
  if (type === "focusout" && !unsettled.has(control)) return event.preventDefault();
  const focused = control.contains(document.activeElement);
  if (!focused) unsettled.delete(control);

  const { control: name, sends = "" } = control.dataset;
  const read = [name, ...sends.split(" ")];
  const isRead = (key) =>
    [key, key.replace(/\.\d+\./, ".*.")].some((one) => read.includes(one.split(":")[0]));
  const body = new URLSearchParams([...request.body].filter(([key]) => key === "_lang" || isRead(key)));
  body.set("_field", name);
  if (type === "input" && focused) body.set("_typing", "");
  for (const { dataset } of all(request.form, "[data-state=error],[data-state=incomplete]")) {
    if (isRead(dataset.messageFor)) body.append("_touched", dataset.messageFor);
  }
  request.body = body;
  request.timeout = TIMEOUT_MS;
  ctx.number = ++requests;
  ctx.fetch = (url) => fetch(url, request).finally(() => stillness);
});

onCheck("before:swap", (ctx, { detail: { tasks } }) => {
  ctx.tasks = tasks;
  for (const task of tasks) {
    if (answered.get(task.target) > ctx.number) task.swapSpec = "none";
    else answered.set(task.target, ctx.number);
  }
});

onCheck("after:swap", ({ tasks, request, number }) => {
  for (const { target } of tasks) {
    if (target.dataset.state && answered.get(target) === number) follow(target, request.body);
  }
});

onCheck("finally:request", ({ origin, number, hx, request, response, status }) => {
  const message = messageFor(request.form, origin.dataset.control);
  const replaced = request.signal.aborted && request.signal.reason !== "timeout";
  const failed = status !== "swapped" || !response.raw.ok || response.raw.redirected;
  if (failed && !replaced && !hx?.redirect && !(answered.get(message) > number))
    say(message, request.form.dataset.unchecked, "idle");
});
