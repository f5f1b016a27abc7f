import { expect, test } from "vitest";
import { z } from "zod";
import { field } from "../../src/index.ts";
import { accepted, formOf, messages } from "./support.ts";

const sources = {
  invoice: field.checkbox({ label: "Invoice" }),
  track: field.choice({ label: "Track", options: ["hall", "lab", "online"], required: false }),
  diet: field.choices({ label: "Diet", options: ["vegan", "halal"], required: false }),
  room: field.choice({ label: "Room", options: [{ id: 7, label: "Barn", beds: 6 }], required: false }),
  age: field.integer({ label: "Age", required: false, min: 0 }),
};
const withNote = (options) => formOf({ ...sources, note: field.text({ label: "Note", ...options }) });

test.each([
  [{ invoice: true }, { invoice: true }, true],
  [{ invoice: true }, {}, false],
  [{ invoice: false }, {}, true],
  [{ track: "lab" }, { track: "lab" }, true],
  [{ track: ["hall", "lab"] }, { track: "hall" }, true],
  [{ track: ["hall", "lab"] }, { track: "online" }, false],
  [{ diet: "halal" }, { diet: ["vegan", "halal"] }, true],
  [{ room: 7 }, { room: 7 }, true],
  [{ room: ({ beds }) => beds > 4 }, { room: 7 }, true],
  [{ room: ({ beds }) => beds > 4 }, {}, false],
  [{ age: (age) => age < 18 }, { age: 0 }, true],
  [{ age: (age) => age < 18 }, { age: -1 }, false],
  [{ invoice: true, track: "lab" }, { invoice: true }, false],
])("%j on %j holds: %s", async (condition, values, holds) => {
  const noteMessage = async (options, note) => (await messages(withNote(options), { ...values, note })).note;
  const missing = holds ? "Fill in “Note”" : undefined;
  const short = holds ? "“Note” needs at least 2 characters" : undefined;

  expect(await noteMessage({ when: condition }, "")).toBe(missing);
  expect(await noteMessage({ required: condition }, "")).toBe(missing);
  expect(await noteMessage({ validateWhen: condition, schema: z.string().min(2) }, "a")).toBe(short);
});

test("only a hidden field loses its value", async () => {
  const condition = { invoice: true };
  expect((await accepted(withNote({ when: condition }), { note: "a" })).note).toBeUndefined();
  expect((await accepted(withNote({ required: condition }), { note: "a" })).note).toBe("a");
  expect((await accepted(withNote({ validateWhen: condition }), { note: "a" })).note).toBe("a");
});

test("a field that is not validated must still be filled in and readable", async () => {
  const form = formOf({ ...sources, on: field.date({ label: "On", validateWhen: { invoice: true } }) });
  expect(await messages(form, {})).toEqual({ on: "Fill in “On”" });
  expect(await messages(form, { on: "soon" })).toEqual({ on: "Enter a date like 2027-03-27" });
});

test("hiding a field hides those that depend on it, wherever they stand", async () => {
  const form = formOf({
    vat: field.text({ label: "VAT number", when: { abroad: true } }),
    abroad: field.checkbox({ label: "Abroad", when: { invoice: true } }),
    invoice: sources.invoice,
  });
  expect(await messages(form, { abroad: true })).toEqual({});
  expect(await messages(form, { abroad: true, invoice: true })).toEqual({ vat: "Fill in “VAT number”" });
});
