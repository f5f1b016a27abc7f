import * as fc from "fast-check";
import { expect, test } from "vitest";
import { SPEC } from "../../../src/engine/fields/field.ts";
import { field } from "../../../src/index.ts";
import { isoDates } from "../converters/support.ts";
import { formOf, outcome, post, requestFor } from "../support.ts";

const label = "One";

/** The sample in the refusal of a text, which the field must accept. */
async function sampleOf(one, text = "?") {
  const form = formOf({ one });
  const { sample } = (await post(form, { one: text })).cells.one.problem.params;
  expect((await post(form, { one: sample })).messages).toEqual({});
  return sample;
}

test.each([
  ["date", {}, "27/03/2027"],
  ["date", { min: "2026-12-21" }, "27/03/2027"],
  ["date", { max: async () => "2026-12-21" }, "27/03/2026"],
  ["date", { max: "2027-03-26" }, "27/03/2026"],
  ["date", { min: "2027-06-01" }, "27/03/2028"],
  ["date", { min: "2027-06-01", max: "2027-08-01" }, "27/06/2027"],
  ["date", { min: "2027-06-01", max: "2027-06-14" }, "14/06/2027"],
  ["date", { min: "2027-06-01", max: "2027-06-05" }, "01/06/2027"],
  ["time", { max: "12:00" }, "09:30"],
  ["time", { min: "18:00" }, "18:00"],
  ["dateTime", { min: "2027-03-27T15:00", timeZone: "Asia/Tokyo" }, "27/03/2028 14:30"],
  ["dateTime", { min: "2027-06-01T18:00", max: "2027-06-01T20:00" }, "01/06/2027 18:00"],
])("the hint and the refusal of a %s with %j show %s", async (type, bounds, sample) => {
  const one = field[type]({ label, ...bounds });
  expect(await sampleOf(one)).toBe(sample);
  expect(await one[SPEC].type.hint(requestFor(formOf({ one })))).toContain(`For example, ${sample}`);
});

test.each([
  ["integer", { min: 1 }, "?", "12"],
  ["integer", { min: 1, max: 6 }, "?", "3"],
  ["integer", { above: 1900 }, "?", "1901"],
  ["integer", { min: 1 }, "1,2", "12,345"],
  ["integer", { max: 50 }, "1,2", "12"],
  ["money", { currency: "EUR", above: 0 }, "?", "1,234.50"],
  ["money", { currency: "EUR", max: () => 200 }, "1.234", "12.50"],
  ["decimal", { above: 0, below: 1 }, "?", "0.50"],
])("a %s with %j refuses %s with the sample %s", async (type, options, text, sample) => {
  expect(await sampleOf(field[type]({ label, ...options }), text)).toBe(sample);
});

test("a plain value gets its sample in machine form", async () => {
  const born = field.date({ label, max: "2026-12-21" });
  expect(await outcome(born, "?")).toEqual({ error: "Enter a date like 2026-03-27" });
});

test("a date field accepts its own sample, whatever its bounds", async () => {
  const accepts = async (first, second) => {
    const [min, max] = [first, second].sort();
    for (const bounds of [{ min }, { max }, { min, max }]) await sampleOf(field.date({ label, ...bounds }));
  };
  await fc.assert(fc.asyncProperty(isoDates, isoDates, accepts), { seed: 20270327, numRuns: 40 });
});
