import * as fc from "fast-check";
import { expect, test } from "vitest";
import { DEFINITION } from "../../src/engine/form.ts";
import { loadCatalogues } from "../../src/i18n/built-in.ts";
import { createTranslator } from "../../src/i18n/translator.ts";
import { defineForm, field } from "../../src/index.ts";
import { blocksOf } from "../../src/responses/presenting/blocks.ts";
import { present, questionsOf, showAnswer } from "../../src/responses/presenting/present.ts";

const texts = { de: { Lab: "Labor", Costs: "Kosten", Amount: "Betrag", Items: "Posten" } };
await loadCatalogues(["de"]);
const german = createTranslator("de", "Europe/Berlin", [texts]);
const options = [{ id: "lab", label: "Lab" }];
const file = { name: "a.pdf", type: "application/pdf", size: 2048, key: "upload/1" };
const plainSpaces = (text) => text.replace(/\s/g, " ");

test.each([
  [{ kind: "text" }, "Lab", undefined, "Lab"],
  [{ kind: "text" }, "DE0212", ["DE02 12"], "DE02 12"],
  [{ kind: "text" }, [1, 2], ["1 by 2"], "1 by 2"],
  [{ kind: "text" }, null, undefined, ""],
  [{ kind: "checkbox" }, false, undefined, "Nein"],
  [{ kind: "choice", options }, "lab", undefined, "Labor"],
  [{ kind: "choice", options }, "lab", ["Old lab"], "Old lab"],
  [{ kind: "choices" }, ["1", "2"], ["Lab", "Hall"], "Labor, Hall"],
  [{ kind: "choices" }, [], undefined, ""],
  [{ kind: "date" }, "2002-02-01", undefined, "1. Februar 2002"],
  [{ kind: "time" }, "14:30", undefined, "14:30"],
  [{ kind: "dateTime" }, "2027-03-27T13:30:00Z", undefined, "27. März 2027 um 14:30 MEZ"],
  [{ kind: "dateTime", timeZone: "UTC" }, "2027-03-27T13:30:00Z", undefined, "27. März 2027 um 13:30 UTC"],
  [{ kind: "integer" }, 0, undefined, "0"],
  [{ kind: "integer" }, 2027, undefined, "2027"],
  [{ kind: "integer" }, -12000, undefined, "-12.000"],
  [{ kind: "decimal", currency: "EUR" }, "1234.50", undefined, "1.234,50 €"],
  [{ kind: "file" }, file, undefined, "a.pdf (2 kB)"],
  // Answers from when the field had another type.
  [{ kind: "date" }, "2027-02-30", undefined, "2027-02-30"],
  [{ kind: "integer" }, "0012345", undefined, "0012345"],
  [{ kind: "text", options }, "lab", ["Lab"], "Labor"],
  [{ kind: "choice", options }, "Items", undefined, "Items"],
  [{ kind: "rows", columns: [] }, "none", undefined, "none"],
])("%j shows %j", (question, answer, labels, expected) => {
  const text = showAnswer({ name: "x", label: "X", ...question }, answer, { x: labels }, german);
  expect(plainSpaces(text)).toBe(expected);
});

const form = defineForm({
  slug: "claim",
  title: "Claim",
  fields: {
    name: field.text({ label: "Name" }),
    pin: field.password({ label: "PIN", section: "Costs" }),
    items: field.rows({
      label: "Items",
      fields: { note: field.text({ label: "Note" }), amount: field.decimal({ label: "Amount" }) },
    }),
    receipt: field.file({ label: "Receipt" }),
    company: field.text({ label: "Company", section: "Invoice" }),
  },
});

test("a response has headings, answers and tables, without what was hidden or secret", () => {
  const questions = [...questionsOf(form[DEFINITION]), { name: "fax", label: "Fax", kind: "text" }];
  const answers = { name: null, pin: "1234", items: [{ amount: "1.5" }], receipt: file, fax: "1" };
  const shown = present(questions, answers, {}, german);
  expect(shown).toEqual([
    {
      type: "answer",
      name: "name",
      label: "Name",
      text: german.message("response.unanswered"),
      answered: false,
    },
    { type: "answer", name: "fax", label: "Fax", text: "1", answered: true },
    { type: "heading", text: "Kosten" },
    {
      type: "table",
      name: "items",
      label: "Posten",
      columns: [{ name: "amount", label: "Betrag", numeric: true }],
      rows: [[{ path: "items.0.amount", text: "1,5" }]],
    },
    {
      type: "answer",
      name: "receipt",
      label: "Receipt",
      text: expect.any(String),
      answered: true,
      files: [{ path: "receipt", text: "a.pdf (2 kB)" }],
    },
  ]);
  expect(blocksOf(shown).slice(1, 4)).toMatchObject([
    { type: "answer", label: "Fax", text: "1" },
    { type: "heading", text: "Kosten" },
    { type: "table", label: "Posten", rows: [["1,5"]] },
  ]);
});

test("any answer can be shown under any kind of question", async () => {
  const kind = fc.constantFrom(
    "text",
    "choice",
    "date",
    "time",
    "dateTime",
    "integer",
    "decimal",
    "file",
    "rows",
  );
  const almostDates = fc.stringMatching(/^(\d{4}-[01]\d-[0-3]\d(T[0-2]\d:\d\d:\d\dZ)?|[0-2]\d:\d\d)$/);
  const property = fc.property(kind, fc.oneof(fc.jsonValue(), almostDates), (kind, x) => {
    const columns = [{ name: "a", label: "A", kind }];
    expect(present([{ name: "x", label: "X", kind, columns }], { x }, {}, german)).toHaveLength(1);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
