import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dateMayGrow, readDate, writeDate } from "../../../src/engine/converters/date.ts";
import { dateTimeMayGrow, readDateTime, writeDateTime } from "../../../src/engine/converters/date-time.ts";
import { emailKey, readEmail } from "../../../src/engine/converters/email.ts";
import {
  readDecimal,
  readInteger,
  writeDecimal,
  writeInteger,
} from "../../../src/engine/converters/number.ts";
import { readPattern } from "../../../src/engine/converters/pattern.ts";
import { readPhone, writePhone } from "../../../src/engine/converters/phone.ts";
import { readTime, timeMayGrow, writeTime } from "../../../src/engine/converters/time.ts";
import { readUrl } from "../../../src/engine/converters/url.ts";
import { isProblem } from "../../../src/engine/problem.ts";
import { holds, LOCALES } from "./support.ts";

const ZONE = "America/New_York";
const PIECES = [
  ..."0129 ./-,:+TZ@€٣\0",
  "\ud800",
  "\u200f",
  "12",
  "31",
  "9999",
  "feb",
  "pm",
  "xn--",
  "constructor",
];
const noise = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 });

/** Any text at all, and a good one with a slip in it, which gets much further into a converter. */
const textsLike = (good) =>
  fc
    .oneof(
      fc.string({ unit: "binary" }),
      noise,
      fc
        .tuple(fc.nat(good.length), fc.nat(3), fc.constantFrom("", ...PIECES))
        .map(([at, cut, slip]) => good.slice(0, at) + slip + good.slice(at + cut)),
    )
    .map((text) => text.trim())
    .filter(Boolean);

describe.each([
  ["date", "2027-03-27", readDate, writeDate, dateMayGrow],
  ["time", "12:30 pm", readTime, writeTime, timeMayGrow],
  [
    "date and time",
    "2027-11-07T01:30-04:00",
    (text, locale) => readDateTime(text, locale, ZONE),
    (value, locale) => writeDateTime(value, locale, ZONE),
    dateTimeMayGrow,
  ],
  ["integer", "-12 345", readInteger, writeInteger],
  ["money", "12 345,50 €", (text, locale) => readDecimal(text, locale, { currency: "EUR" }), writeDecimal],
  ["pattern", "ab-1234", (text) => readPattern(text, ["AA-9999", "**/**"]), String],
  ["email", "a.b@bücher.example", readEmail, String, emailKey],
  ["url", "https://bücher.example:81/a", readUrl, String],
  ["phone", "+33 6 12 34 56 78", (text) => readPhone(text, "FR"), writePhone],
])("%s", (_, good, read, write, inspect = undefined) => {
  test("any text is refused, or gives a value that reads back", async () => {
    await holds(
      fc.tuple(textsLike(good), fc.constantFrom(...LOCALES)),
      ([text, locale]) => {
        inspect?.(text);
        const value = read(text, locale);
        if (!isProblem(value)) expect(read(write(value, locale), locale)).toEqual(value);
      },
      2000,
    );
  });

  test.each(["1", "a", "1 ", "1,", "a.", "a@", "-"])("100,000 characters of %j are refused", (unit) => {
    const text = unit.repeat(100_000 / unit.length).trim();
    inspect?.(text);
    expect(read(text, "fr")).toMatchObject({ incomplete: false });
  });
});
