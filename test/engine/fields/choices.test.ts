import { expect, test } from "vitest";
import { filledOf } from "../../../src/engine/lifecycle/outcome.ts";
import { field } from "../../../src/index.ts";
import { formOf, outcome, post } from "../support.ts";

const label = "Pick";
const options = { a: "A", b: "B", c: "C" };
const rooms = [
  { id: 0, label: "Attic", beds: 2 },
  { id: 7, label: "Barn", beds: 6 },
];
const NOT_OFFERED = { error: "Choose one of the options on offer for “Pick”" };

test.each([
  ["choice", { options }, "b", "b"],
  ["choice", { options }, "B", NOT_OFFERED],
  ["choice", { options }, "constructor", NOT_OFFERED],
  ["choice", { options }, ["a"], NOT_OFFERED],
  ["choice", { options }, "", { error: "Choose an option for “Pick”" }],
  ["choice", { options, required: false }, "", undefined],
  ["choice", { options: ["Tea", "Coffee"] }, "Tea", "Tea"],
  ["choice", { options: rooms }, 0, rooms[0]],
  ["choice", { options: async () => rooms }, "7", rooms[1]],
  ["choice", { options: rooms }, { id: 7, beds: 100 }, rooms[1]],
  ["choices", { options }, ["c", "a", "c"], ["a", "c"]],
  ["choices", { options }, "a", ["a"]],
  ["choices", { options }, ["a", "z"], NOT_OFFERED],
  ["choices", { options }, [], { error: "Choose at least one option for “Pick”" }],
  ["choices", { options, required: false }, undefined, []],
  ["choices", { options: rooms }, [7], [rooms[1]]],
  ["checkbox", {}, true, true],
  ["checkbox", {}, false, false],
  ["checkbox", {}, "false", false],
  ["checkbox", {}, undefined, false],
  ["checkbox", {}, {}, { error: "Check “Pick”: this entry cannot be accepted" }],
  ["checkbox", { required: true }, false, { error: "Select “Pick” to continue" }],
])("%s with %j reads %j as %j", async (type, settings, given, expected) => {
  expect(await outcome(field[type]({ label, ...settings }), given)).toEqual(expected);
});

test("a default does not tick what was posted unticked", async () => {
  const form = formOf({
    news: field.checkbox({ label, default: true }),
    topics: field.choices({ label, options, required: false, default: ["a"] }),
  });
  expect((await post(form, {})).values).toEqual({ news: false, topics: [] });
});

test("a chosen record is stored as its id and label, and a password not at all", async () => {
  const form = formOf({ room: field.choice({ label, options: rooms }), secret: field.password({ label }) });
  const { answers, labels } = await filledOf((await post(form, { room: "7", secret: "s" })).run);
  expect({ answers, labels }).toEqual({ answers: { room: "7" }, labels: { room: ["Barn"] } });
});
