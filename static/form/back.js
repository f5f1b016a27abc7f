// Back shows the page as it was left, less its flash.
import { all, OURS, on } from "./dom.js";
import { onSend } from "./send.js";

const KEY = `fw ${location.pathname}`;
/** The server has drawn controls that the page did not come with, and that the browser cannot restore. */
let redrawn;

on("htmx:after:settle", ({ target }) => {
  // The target is the document if the element has left the page since.
  redrawn ||= target.closest?.(".fw") && target.querySelector("input,select");
});

on("pagehide", () => {
  for (const flash of all(document, "[data-flash]")) flash.remove();
  const form = document.querySelector(OURS);
  if (!redrawn || !form) return;
  const entries = new FormData(form);
  for (const { name } of all(form, "[type=password],[type=file]")) entries.delete(name);
  sessionStorage[KEY] = new URLSearchParams(entries);
});

onSend("config:request", ({ request, values }) => {
  if (values) request.body = new URLSearchParams(`${values.left}&_action=update:`);
});

const differs = (one) =>
  one.checked !== one.defaultChecked ||
  (one.value && one.selected !== one.defaultSelected) ||
  (typeof one.selectionStart === "number" && one.value !== one.defaultValue);

on("pageshow", ({ persisted }) => {
  // The browser may have restored answers, or someone typed before this script came.
  const checking = setTimeout(() => {
    for (const control of persisted ? [] : all(document, "[data-control]")) {
      if ([...all(control, "[name],option")].some(differs)) htmx.trigger(control, "change");
    }
  });
  const source = document.querySelector(OURS);
  const left = source && sessionStorage[KEY];
  if (!left) return;
  delete sessionStorage[KEY];
  if (persisted || performance.getEntriesByType("navigation")[0].type !== "back_forward") return;
  clearTimeout(checking);
  htmx.ajax("POST", source.getAttribute("action"), { source, swap: "none", values: { left } });
});
