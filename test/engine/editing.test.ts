import { expect, test } from "vitest";
import { DEFINITION } from "../../src/engine/form.ts";
import { inputOf, translateInput } from "../../src/engine/lifecycle/input.ts";
import { originalOf } from "../../src/engine/lifecycle/original.ts";
import { filledOf } from "../../src/engine/lifecycle/outcome.ts";
import { field, sum } from "../../src/index.ts";
import { formOf, post, requestFor } from "./support.ts";

const form = formOf(
  {
    from: field.date({ label: "From", min: "2027-01-01" }),
    to: field.date({ label: "To" }),
    room: field.choice({ label: "Room", options: { new: "New wing" } }),
    invoice: field.checkbox({ label: "Invoice" }),
    company: field.text({ label: "Company", when: { invoice: true } }),
    items: field.rows({ label: "Items", fields: { cost: field.decimal({ label: "Cost" }) } }),
    total: field.decimal({ label: "Total" }),
    scan: field.file({ label: "Scan" }),
  },
  (rule) => [
    rule.ordered(["from", "to"]),
    rule.compute("total", ["items.cost"], ({ items }) => sum(items.map(({ cost }) => cost))),
  ],
);
const definition = form[DEFINITION];

// Today's form would refuse this record's date and its room.
const stored = {
  from: "2020-02-01",
  to: "2020-02-03",
  room: "old",
  invoice: true,
  company: "Acme",
  items: [{ cost: "1.5" }, { cost: "2" }],
  total: "3.5",
  scan: { name: "a.pdf", type: "application/pdf", size: 9 },
};

async function edit(changes) {
  const original = await originalOf(definition, stored, { room: ["Old wing"] }, requestFor(form));
  return post(form, { ...Object.fromEntries(original.input.entries), ...changes }, { mode: { original } });
}

test.each([
  [{}, {}],
  [{ to: "4/2/2020" }, { to: "2020-02-04" }],
  [{ invoice: [] }, { invoice: false, company: undefined }],
  [{ "items.1.cost": "3" }, { items: [{ cost: "1.5" }, { cost: "3" }], total: "4.5" }],
  [{ "items.1.cost": [] }, { items: [{ cost: "1.5" }], total: "1.5" }],
])("the edit %j passes, and stores only what changed", async (changes, answers) => {
  const { run, messages } = await edit(changes);
  expect(messages).toEqual({});
  expect((await filledOf(run)).answers).toStrictEqual(answers);
});

test.each([
  [{ from: "2/2/2020" }, { from: "“From” must be 1 January 2027 or later" }],
  [{ to: "1/1/2020" }, { to: "“To” must be after “From”" }],
  [{ company: "" }, { company: "Fill in “Company”" }],
])("the edit %j is judged", async (changes, expected) => {
  expect((await edit(changes)).messages).toEqual(expected);
});

test("an option that is gone stays on offer to the record that has it", async () => {
  expect((await edit({})).cells.room.options.map(({ label }) => label)).toEqual(["New wing", "Old wing"]);
});

test("switching language rewrites dates and numbers, and leaves the rest as typed", async () => {
  const [american, german] = [requestFor(form, "en-US"), requestFor(form, "de")];
  const typed = await inputOf(definition, { from: "2027-02-01", items: [{ cost: "1.5" }] }, american);
  typed.entries.set("to", ["2/"]).set("company", ["1.5"]);
  expect(Object.fromEntries((await translateInput(definition, typed, american, german)).entries)).toEqual({
    from: ["01.02.2027"],
    to: ["2/"],
    company: ["1.5"],
    "items.0.cost": ["1,5"],
  });
});
