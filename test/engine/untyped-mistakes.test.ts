import { expect, test } from "vitest";
import { defineField, field, formRoutes } from "../../src/index.ts";
import { phone } from "../../src/phone.ts";
import { formOf } from "./support.ts";

const label = "Label";
const text = field.text({ label });
const own = defineField({ parse: String });
const options = ["hall", "lab"];
const rows = (more) => field.rows({ label, fields: { a: text }, ...more });
const NO_LIST = "`rules` must be a function that returns a list, like (rule) => [rule.ordered([…])].";
const noCondition = (name) =>
  `\`${name}\` must name the fields that it reads. Write it like ${name}: { invoice: true } or ${name}: { age: (age) => age < 18 }.`;

test.each([
  [field.text({ label, when: (values) => values.a }), noCondition("when")],
  [field.text({ label, required: () => true }), noCondition("required")],
  [field.text({ label, validateWhen: "a" }), noCondition("validateWhen")],
  [field.text({ label, optional: true }), "it has no option `optional`. Write required: false."],
  [own({ label, hnit: "" }), 'it has no option `hnit`. Did you mean "hint"?'],
  [phone({ label, countryCode: "FR" }), 'it has no option `countryCode`. Did you mean "country"?'],
  [rows({ required: false }), "it has no option `required`. To allow no rows, write min: 0."],
  [
    field.choice({ label, options, default: "Lab" }),
    'its default "Lab" is not one of its options. Did you mean "lab"?',
  ],
  [
    field.choices({ label, options, default: ["lab", "zoo"] }),
    'its default "zoo" is not one of its options. Use one of: hall, lab.',
  ],
  [rows({ rules: (rule) => rule.all(["a"]) }), NO_LIST],
])("field %#", (x, fault) => {
  expect(() => formOf({ a: text, x })).toThrow(new Error(`Form "test", field "x": ${fault}`));
});

test("what only looks like a mistake is accepted", () => {
  const fields = {
    a: field.text({ label, country: undefined }),
    mobile: phone({ label, country: "FR" }),
    record: field.choice({ label, options: [{ id: 7, label }], default: 7 }),
    derived: field.choice({ label, options, default: "zoo" }),
  };
  expect(() => formOf(fields, (rule) => [rule.options("derived", ["a"], () => ["zoo"])])).not.toThrow();
});

const NEVER_OPEN = "opens: it is not before `closes`, so the form would never be open. Change one of them.";

test.each([
  [{ rules: (rule) => rule.unique("a") }, `rules: ${NO_LIST}`],
  [{ rules: [] }, `rules: ${NO_LIST}`],
  [{ rule: () => [] }, 'rule: a form has no such setting. Did you mean "rules"?'],
  [{ opens: "2027-03-02", closes: "2027-03-01" }, NEVER_OPEN],
  [{ opens: "2027-03-01T10:00Z", closes: "2027-03-01T10:30+01:00" }, NEVER_OPEN],
])("settings %#", (settings, fault) => {
  expect(() => formOf({ a: text }, undefined, settings)).toThrow(new Error(`Form "test", ${fault}`));
});

test.each([
  ["2027-03-01", "2027-03-01"],
  ["2027-03-01T23:00", "2027-03-01"],
  ["2027-03-01T10:00", "2027-03-01T09:00Z"],
])("a form may open at %s and close at %s", (opens, closes) => {
  expect(() => formOf({ a: text }, undefined, { opens, closes })).not.toThrow();
});

test("a site's translations need a locale that uses them, and a form's do not", () => {
  const form = formOf({ a: text }, undefined, { translations: { it: {} } });
  const serve = (translations) => () =>
    formRoutes(form, { submit() {}, locales: ["fr-CA", "de"], translations });
  expect(serve({ en: {}, fr: {}, "fr-CA": {} })).not.toThrow();
  expect(serve({ nl: {} })).toThrow(
    'translations: no locale on offer (fr-CA, de) uses "nl". Add it to `locales`.',
  );
});
