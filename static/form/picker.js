// The browser's own date picker fills in the box beside it.
import { on } from "./dom.js";

on("click", ({ target }) => {
  const picker = target.closest("[data-pick]")?.nextSibling;
  if (!picker) return;
  picker.value = picker.closest(".fw-field").lastChild.dataset.value ?? "";
  picker.showPicker();
});

on("input", ({ target }) => {
  if (target.matches("[data-picker]"))
    target.closest(".fw-control").querySelector("[name]").value = target.value;
});
