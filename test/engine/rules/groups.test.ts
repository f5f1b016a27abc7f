import { expect, test } from "vitest";
import { field, problem } from "../../../src/index.ts";
import { formOf, messages } from "../support.ts";

const text = (label, options) => field.text({ label, required: false, ...options });
const fields = { a: text("A"), b: text("B"), c: text("C") };
const LABELS = "“A”, “B”, and “C”";
const WORDING = {
  equal: `${LABELS} must be the same`,
  distinct: `${LABELS} must be different`,
  all: `Fill in ${LABELS}`,
  allOrNone: `Fill in ${LABELS}, or leave them all empty`,
  exactlyOne: `Fill in exactly one of ${LABELS}`,
  oneOrMore: `Fill in at least one of ${LABELS}`,
  oneOrNone: `Fill in at most one of ${LABELS}`,
};

test.each([
  ["equal", ["x", "x", "x"], ""],
  ["equal", ["x", "X", ""], "bc"],
  ["distinct", ["x", "", ""], ""],
  ["distinct", ["Öl", "y", "o\u0308l"], "c"],
  ["all", ["x", "x", "x"], ""],
  ["all", ["", "x", ""], "ac"],
  ["allOrNone", ["", "", ""], ""],
  ["allOrNone", ["x", "x", "x"], ""],
  ["allOrNone", ["x", "", "x"], "b"],
  ["exactlyOne", ["", "x", ""], ""],
  ["exactlyOne", ["", "", ""], "abc"],
  ["exactlyOne", ["x", "", "x"], "ac"],
  ["oneOrMore", ["x", "x", ""], ""],
  ["oneOrMore", ["", "", ""], "abc"],
  ["oneOrNone", ["", "", ""], ""],
  ["oneOrNone", ["x", "", ""], ""],
  ["oneOrNone", ["x", "x", ""], "ab"],
])("%s of %j blames %j, or whom `on` names", async (name, [a, b, c], blamed) => {
  for (const on of [undefined, "a", ["b", "c"], "form"]) {
    const form = formOf(fields, (rule) => [rule[name](["a", "b", "c"], { on })]);
    const places = blamed && on ? [on].flat() : [...blamed];
    expect(await messages(form, { a, b, c })).toEqual(
      Object.fromEntries(places.map((at) => [at, WORDING[name]])),
    );
  }
});

test("an unticked box is empty, and a zero is not", async () => {
  const form = formOf(
    { none: field.checkbox({ label: "None" }), count: field.integer({ label: "Count", required: false }) },
    (rule) => [rule.exactlyOne(["none", "count"])],
  );
  expect(await messages(form, { none: false, count: 0 })).toEqual({});
});

test("decimals are compared as numbers", async () => {
  const decimals = { a: field.decimal({ label: "A" }), b: field.decimal({ label: "B" }) };
  const judge = (name) =>
    messages(
      formOf(decimals, (rule) => [rule[name](["a", "b"])]),
      { a: "10", b: "10.00" },
    );
  expect(await judge("equal")).toEqual({});
  expect(await judge("distinct")).toEqual({ b: "“A” and “B” must be different" });
});

test("a check gets only its own fields, and its message goes to the first", async () => {
  const form = formOf(fields, (rule) => [
    rule.check(["b", "a"], async (values) => problem("{label}: {seen}", { seen: JSON.stringify(values) })),
  ]);
  expect(await messages(form, { a: "1", b: "2", c: "3" })).toEqual({ b: 'B: {"b":"2","a":"1"}' });
});

test("a rule is skipped while one of its fields is invalid or hidden", async () => {
  const form = formOf({ a: text("A", { required: true }), b: text("B", { when: { a: "show" } }) }, (rule) => [
    rule.check(["b", "a"], () => "Ran"),
  ]);
  expect(await messages(form, {})).toEqual({ a: "Fill in “A”" });
  expect(await messages(form, { a: "hide" })).toEqual({});
  expect(await messages(form, { a: "show" })).toEqual({ b: "Ran" });
});

test("the first rule to speak on a field wins, however slow it is", async () => {
  const form = formOf(fields, (rule) => [
    rule.check(["a"], () => scheduler.wait(5).then(() => "First")),
    rule.check(["a"], () => "Second"),
  ]);
  expect(await messages(form, {})).toEqual({ a: "First" });
});

test.each(["form", "b"])(
  "a message on %s, which has no control in view, names the field read",
  async (on) => {
    const form = formOf({ a: text("A"), b: text("B", { when: { a: "show" } }) }, (rule) => [
      rule.check(["a"], () => false, { on }),
    ]);
    expect(await messages(form, {})).toEqual({ form: "Check “A”: this entry cannot be accepted" });
  },
);
