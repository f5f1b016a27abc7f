// One press of a button does one thing, once.
import { all, isOurs, on } from "./dom.js";

const LONGEST_PRESS_MS = 3000;
const DOUBLE_CLICK_MS = 500;
const DOUBLE_SUBMIT_MS = 4000;

/** Pending while a pointer is down, so that nothing moves under it. */
export let stillness;
let release;

on("pointerdown", ({ target, button }) => {
  // An open select or context menu swallows the `pointerup`.
  if (button || target.closest("select")) return;
  stillness = new Promise((resolve) => {
    release = resolve;
    setTimeout(resolve, LONGEST_PRESS_MS);
  });
});
for (const type of ["pointerup", "pointercancel"]) on(type, () => release && setTimeout(release));

// By the second click, the next row's button may be where this one was.
on(
  "click",
  (event) => event.detail > 1 && event.target.matches(".fw-row > button") && event.preventDefault(),
);

const isSentByScript = (form) => form.matches("[hx-post]");

on("submit", (event) => {
  const { target: form, submitter } = event;
  if (!isOurs(form)) return;
  const { dataset } = form;
  const pressed = submitter?.value || "submit";
  if (dataset.busy && (isSentByScript(form) || dataset.busy === pressed)) {
    // An action that is pressed during a redraw follows it. Only the engine's own buttons have a colon.
    if (dataset.busy.includes(":") && !pressed.includes(":"))
      dataset.queued = submitter?.name ? `button[value="${pressed}"]` : ".fw-main";
    event.preventDefault();
    return event.stopPropagation();
  }
  dataset.busy = pressed;
  // After a download the page stays, and nothing tells it so.
  const expire = () => dataset.busy === pressed && delete dataset.busy;
  if (!isSentByScript(form)) setTimeout(expire, submitter?.name ? DOUBLE_CLICK_MS : DOUBLE_SUBMIT_MS);
});

on("input", ({ target: { form } }) => isOurs(form) && !isSentByScript(form) && delete form.dataset.busy);

on("pagehide", () => {
  for (const form of all(document, "[data-busy]")) delete form.dataset.busy;
});
