import { sqliteTable, text as textColumn } from "drizzle-orm/sqlite-core";
import { expect, test } from "vitest";
import { field } from "../../src/index.ts";
import { formOf } from "./support.ts";

const label = "Label";
const text = field.text({ label });
const rows = (options) => field.rows({ label, fields: { what: text }, ...options });
const fields = {
  name: text,
  start: field.date({ label }),
  end: field.date({ label }),
  count: field.integer({ label }),
  track: field.choice({ label, options: ["hall", "lab"] }),
  scan: field.file({ label }),
  items: rows(),
};
const users = sqliteTable("users", { name: textColumn() });

test.each([
  [{ slug: "My form" }, 'Form "My form", slug: use lower-case letters, digits and hyphens.'],
  [{ title: "" }, 'Form "test", title: there is none. Give the form one.'],
  [{ fields: {} }, 'Form "test", fields: there are none. Add one, like field.text({ label }).'],
  [
    { timeZone: "Paris" },
    'Form "test", timeZone: "Paris" is not a time zone. Use a name like "Europe/Paris".',
  ],
  [{ opens: "1 March" }, 'Form "test", opens: write it like "2027-03-01" or "2027-03-01T09:00".'],
  [{ closes: "2027-02-30" }, 'Form "test", closes: write it like "2027-03-01" or "2027-03-01T09:00".'],
  [{ actions: { submit: { label } } }, 'Form "test", action "submit": this name cannot be used. Rename it.'],
  [{ actions: { clear: {} } }, 'Form "test", action "clear": it has no label. Give it one.'],
  [
    { translations: { fr: { required: "{label" } } },
    `Form "test", translations: the message "required" is not valid ICU (EXPECT_ARGUMENT_CLOSING_BRACE). Quote a literal brace like '{'.`,
  ],
])("the settings %j", (settings, message) => {
  expect(() => formOf(fields, undefined, settings)).toThrow(new Error(message));
});

test.each([
  ["a.b", text, "a name starts with a letter and has only letters, digits, _ and -. Rename it."],
  ["constructor", text, "this name is reserved. Rename it."],
  ["form", text, "this name is reserved. Rename it."],
  ["x", { label }, "it is not a field. Make it with field.text({ label })."],
  ["x", field.text({}), "it has no label. Give it one."],
  [
    "x",
    field.text({ label, min: 2 }),
    "this type of field has no `min`. For a length, use schema: z.string().min(2).",
  ],
  ["x", field.date({ label, max: "1/2/2027" }), 'write `max` like "2027-03-27".'],
  ["x", field.date({ label, max: "2027-02-30" }), 'write `max` like "2027-03-27".'],
  ["x", field.time({ label, max: "25:00" }), 'write `max` like "14:30".'],
  ["x", field.date({ label, pivot: 100 }), "its pivot must be a whole number from 0 to 99."],
  ["x", field.money({ label, currency: "€" }), '"€" is not a currency. Use a code like "EUR".'],
  ["x", field.decimal({ label, decimals: -1 }), "`decimals` must be a whole number from 0 to 20."],
  ["x", field.formatted({ label }), 'it has no pattern. Give one, like patterns: "AA-9999".'],
  ["x", field.choice({ label }), 'it has no options. Give some, like options: { yes: "Yes", no: "No" }.'],
  ["x", field.choices({ label, options: ["a", "a"] }), 'two options have the id "a". Give each its own.'],
  ["x", field.choice({ label, options: [{ id: 1 }] }), "each option needs an id and a label."],
  ["x", field.choice({ label, options: [{ label }] }), "each option needs an id and a label."],
  [
    "x",
    field.file({ label, accept: [".pdf"] }),
    '".pdf" is not a media type. Write it like "application/pdf".',
  ],
  ["x", field.file({ label, maxBytes: 2 ** 30 }), "maxBytes can be 26214400 at most."],
  ["x", rows({ fields: {} }), "rows need `fields`."],
  ["x", rows({ max: 1001 }), "`max` can be 1000 at most."],
  ["x", rows({ min: 3, max: 2 }), "`min` is more than `max`. Raise `max`."],
  ["x", field.text({ label, when: { tarck: "lab" } }), 'there is no field "tarck". Did you mean "track"?'],
  [
    "x",
    field.text({ label, required: { track: "zoo" } }),
    '"track" has no option "zoo". Use one of: hall, lab.',
  ],
  [
    "x",
    field.text({ label, when: { scan: true } }),
    'a condition cannot read "scan". Use a field with a plain value.',
  ],
  [
    "x",
    field.text({ label, when: { x: "a" } }),
    "it depends on itself through conditions or computed values. Break the circle.",
  ],
])("field %#, %s", (name, definition, fault) => {
  expect(() => formOf({ ...fields, [name]: definition })).toThrow(
    new Error(`Form "test", field "${name}": ${fault}`),
  );
});

const nothing = () => undefined;

test.each([
  [() => ({}), "rules: each must be made by the builder, like rule.ordered([…])."],
  [(rule) => rule.unique("naem"), 'rule.unique(naem): there is no field "naem". Did you mean "name"?'],
  [
    (rule) => rule.unique("name", { on: "ends" }),
    'rule.unique(name): there is no field "ends". Did you mean "end"?',
  ],
  [
    (rule) => rule.unique("name", { on: "items.what" }),
    'rule.unique(name): `on` cannot name a column from outside its rows. Use "items".',
  ],
  [
    (rule) => rule.unique("name", { message: "{" }),
    `rule.unique(name): the message "unique" is not valid ICU (EXPECT_ARGUMENT_CLOSING_BRACE). Quote a literal brace like '{'.`,
  ],
  [
    (rule) => rule.unique("scan"),
    'rule.unique(scan): "scan" cannot be compared with stored data. Use a field with one plain value.',
  ],
  [
    (rule) => rule.unique(["name", "count"], { column: users.name }),
    "rule.unique(name, count): it reads 2 fields but has 1 columns. Give one for each.",
  ],
  [
    (rule) => rule.exists("name", {}),
    "rule.exists(name): it needs somewhere to look. Give it a `column` or a `find` function.",
  ],
  [(rule) => rule.equal(["name"]), "rule.equal(name): it needs at least two fields."],
  [
    (rule) => rule.ordered(["start", "count"]),
    "rule.ordered(start, count): its fields must all be numbers, or all dates, times or dates with times.",
  ],
  [
    (rule) => rule.ordered(["start", "end"], { within: 3 }),
    "rule.ordered(start, end): `within` takes one unit, like { months: 1 }, and is not for times of day.",
  ],
  [
    (rule) => rule.ordered(["start", "end"], { within: { hours: 3 } }),
    "rule.ordered(start, end): `within` takes one unit, like { months: 1 }, and is not for times of day.",
  ],
  [
    (rule) => rule.noOverlap(["start", "count"]),
    "rule.noOverlap(start, count): its start and end must both be dates, times or dates with times.",
  ],
  [
    (rule) => rule.capacity({ lab: 5 }),
    'rule.capacity(): limits by option need a field. Name it, like { per: "track" }.',
  ],
  [
    (rule) => rule.capacity({ zoo: 5 }, { per: "track" }),
    'rule.capacity(track): "track" has no option "zoo". Use one of: hall, lab.',
  ],
  [(rule) => rule.options("name", ["track"], nothing), 'rule.options(track, name): "name" is not a choice.'],
  [(rule) => rule.compute("scan", [], nothing), 'rule.compute(scan): "scan" cannot be computed.'],
  [
    (rule) => rule.compute("name", ["scan"], nothing),
    "rule.compute(scan, name): it cannot read a file, which live checks never carry.",
  ],
  [
    (rule) => rule.compute("items.what", [], nothing),
    'rule.compute(items.what): "items.what" is in rows. Move the rule to their own `rules`.',
  ],
  [
    (rule) => [1, 2].map(() => rule.compute("name", [], nothing)),
    'rule.compute(name): "name" has such a rule already. Join the two.',
  ],
  [
    (rule) => [rule.compute("start", ["end"], nothing), rule.compute("end", ["start"], nothing)],
    'field "start": it depends on itself through conditions or computed values. Break the circle.',
  ],
])("rule %#", (make, message) => {
  expect(() => formOf(fields, (rule) => [make(rule)].flat())).toThrow(new Error(`Form "test", ${message}`));
});
