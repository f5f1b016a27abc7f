import { expect, test } from "vitest";
import { field } from "../../../src/index.ts";
import { formOf, messages } from "../support.ts";

const optional = (type, label) => field[type]({ label, required: false });
const options = { locale: "en-GB", timeZone: "Europe/Paris" };

test.each([
  ["date", {}, "2027-03-27", "2027-03-28", undefined],
  ["date", {}, "2027-03-27", "", undefined],
  ["date", {}, "2027-03-27", "2027-03-27", "“To” must be after “From”"],
  ["date", { strict: false }, "2027-03-27", "2027-03-27", undefined],
  ["date", { strict: false }, "2027-03-27", "2027-03-26", "“To” must be the same as or after “From”"],
  ["date", { within: { months: 1 } }, "2027-01-31", "2027-02-28", undefined],
  [
    "date",
    { within: { months: 1 } },
    "2027-01-31",
    "2027-03-01",
    "“To” can be at most 1 month after “From”: 28 February 2027 or earlier",
  ],
  [
    "date",
    { within: { days: 2 } },
    "2027-03-27",
    "2027-03-30",
    "“To” can be at most 2 days after “From”: 29 March 2027 or earlier",
  ],
  [
    "date",
    { within: { weeks: 1 } },
    "2027-03-01",
    "2027-03-09",
    "“To” can be at most 1 week after “From”: 8 March 2027 or earlier",
  ],
  [
    "date",
    { within: { years: 1 } },
    "2028-02-29",
    "2029-03-01",
    "“To” can be at most 1 year after “From”: 28 February 2029 or earlier",
  ],
  ["date", { within: { years: 1 } }, "9999-12-30", "9999-12-31", undefined],
  ["time", {}, "14:00", "09:00", "“To” must be after “From”"],
  ["dateTime", { within: { days: 1 } }, "2027-03-27T12:00", "2027-03-28T12:00", undefined],
  [
    "dateTime",
    { within: { days: 1 } },
    "2027-03-27T12:00",
    "2027-03-28T12:01",
    "“To” can be at most 1 day after “From”: 28 March 2027 at 12:00 CEST or earlier",
  ],
  ["integer", {}, 9, 10, undefined],
  ["integer", {}, 0, -1, "“To” must be more than “From”"],
  ["decimal", { strict: false }, "1.0", "1", undefined],
  ["decimal", { strict: false }, "1.5", "1.25", "“To” must be at least “From”"],
  ["decimal", { within: 0.2 }, "0.1", "0.31", "“To” can be at most 0.2 more than “From”: 0.3 or less"],
])("%s with %j from %s to %s", async (type, settings, from, to, message) => {
  const form = formOf({ from: optional(type, "From"), to: optional(type, "To") }, (rule) => [
    rule.ordered(["from", "to"], settings),
  ]);
  expect(await messages(form, { from, to }, options)).toEqual({ to: message });
});

const numbers = Object.fromEntries([..."abcd"].map((name) => [name, optional("integer", name)]));

test("an empty value in a chain is passed over", async () => {
  const form = formOf(numbers, (rule) => [rule.ordered(["a", "b", "c"])]);
  expect(await messages(form, { a: 2, c: 1 })).toEqual({ c: "“c” must be more than “a”" });
});

test("ranges are independent, and each waits only for its own fields", async () => {
  const form = formOf(numbers, (rule) => [rule.ordered(["a", "b"]), rule.ordered(["c", "d"], { on: "c" })]);
  expect(await messages(form, { a: "x", b: 1, c: 2, d: 1 })).toEqual({
    a: "Enter a whole number like 12",
    c: "“d” must be more than “c”",
  });
});
