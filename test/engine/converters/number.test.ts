import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  currencyDecimals,
  currencySymbol,
  readDecimal,
  readInteger,
  sampleDecimal,
  writeDecimal,
  writeInteger,
} from "../../../src/engine/converters/number.ts";
import { formatDecimal } from "../../../src/i18n/format.ts";
import { expectTypable, holds, LOCALES, verdict } from "./support.ts";

describe.each([
  ["en-US", "1234.50", ["1234.50", "1,234.50", "1 234.50", "+001234.50", "１，２３４．５０"]],
  ["en-US", "-0.5", ["-.5", "−0.5", "– 0.5"]],
  ["en-US", "0.0", ["-0.0"]],
  ["de", "1234", ["1.234", "1234,", "1.234,-"]],
  [
    "fr",
    "12000.5",
    ["12 000,5", "12\u00a0000,5", "12\u202f000,5", "12\u2009000,5", "12000.5", "12.000,5", "12 000.5"],
  ],
  ["fr", "0.125", ["0.125"]],
  ["de-CH", "1234.5", ["1’234.5", "1'234,5"]],
  ["en-IN", "1234567", ["12,34,567", "1,234,567"]],
  ["ar", "1234.5", ["١٬٢٣٤٫٥"]],
  ["en-US", "numberGrouping?", ["12,50", "1,"]],
  ["de", "numberGrouping?", ["12.50"]],
  ["es", "numberGrouping?", ["12.5"]],
  ["fr", "numberGrouping?", ["1.234", "12 50"]],
  [
    "en-US",
    "numberGrouping!",
    ["0,500", "1234,567", "1,2345", "12,34,567", "1.234,50", "1.2.3", "1,23.5", "1,234 567", ",5"],
  ],
  ["fr", "numberGrouping!", ["1,234.50"]],
  ["en-US", "number?", ["-", "."]],
  ["en-US", "number!", ["abc", "1e3", "0x10", "--1", "1-", "10²", "½", "Infinity", "$5", "9".repeat(61)]],
])("%s reads a decimal as %s", (locale, expected, texts) => {
  test.each(texts)("%s", (text) => expect(verdict(readDecimal(text, locale))).toBe(expected));
});

test.each([
  ["12,5 €", "de", "EUR", "12.50"],
  ["12,- Euro", "de", "EUR", "12.00"],
  ["eur 12.500", "en-GB", "EUR", "12.50"],
  ["-€12", "en-GB", "EUR", "-12.00"],
  ["€ -12", "en-GB", "EUR", "-12.00"],
  ["12 $", "fr", "USD", "12.00"],
  ["12€50", "fr", "EUR", "12.50"],
  ["-0 euro 05", "fr", "EUR", "-0.05"],
  ["12€5", "fr", "EUR", "number?"],
  ["12€500", "fr", "EUR", "number!"],
  ["12,5€50", "fr", "EUR", "number!"],
  ["12e50", "fr", "EUR", "number!"],
  ["12¥50", "ja", "JPY", "number!"],
  ["12 EU", "fr", "EUR", "number?"],
  ["$12", "en-US", "EUR", "number!"],
  ["€12€", "en-US", "EUR", "number!"],
  ["EUR.50", "en-US", "EUR", "number!"],
  ["12.50 €", "de", "EUR", "numberGrouping!"],
  ["12.505", "en-US", "EUR", "decimals!"],
  ["¥1,200", "ja", "JPY", "1200"],
  ["1.5", "ja", "JPY", "decimals!"],
])("%s in %s as %s", (text, locale, currency, expected) => {
  expect(verdict(readDecimal(text, locale, { currency, decimals: currencyDecimals(currency) }))).toBe(
    expected,
  );
});

test.each([
  ["2027", "en-US", 2027],
  ["1.234", "de", 1234],
  ["-0", "de", 0],
  ["9,007,199,254,740,991", "en-US", Number.MAX_SAFE_INTEGER],
  ["9007199254740992", "en-US", "integerRange!"],
  ["-9007199254740992", "en-US", "integerRange!"],
  ["1.000", "en-US", "integer!"],
  ["1,5", "de", "integer!"],
  ["two", "en-US", "integer!"],
  ["-", "en-US", "integer?"],
  ["12,50", "en-US", "numberGrouping?"],
])("%s in %s is the integer %s", (text, locale, expected) => {
  expect(verdict(readInteger(text, locale))).toBe(expected);
});

test("refusals carry a sample in the page's locale", () => {
  expect(readDecimal("12.50", "de").params).toEqual({ sample: "1.234,50" });
  expect(readDecimal("1.25", "en-GB", { decimals: 1 }).params).toEqual({ max: 1, sample: "1,234.5" });
  expect(readInteger("1.25", "de").params).toEqual({ sample: "12.345" });
  expect(sampleDecimal("en-US", 0)).toBe("1,234");
});

test("a currency's symbol depends on the locale", () => {
  expect([currencySymbol("USD", "en-US"), currencySymbol("USD", "en-GB")]).toEqual(["$", "US$"]);
});

const decimals = (places) =>
  fc.tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), places, fc.nat(30)).map(([units, scale, shift]) => {
    const scaled = units / 10n ** BigInt(shift);
    const digits = String(scaled)
      .replace("-", "")
      .padStart(scale + 1, "0");
    return (scaled < 0n ? "-" : "") + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
  });

describe.each(LOCALES)("in %s", (locale) => {
  test("a written integer can be typed", async () => {
    await holds(fc.maxSafeInteger(), (value) =>
      expectTypable(writeInteger(value, locale), value, (text) => readInteger(text, locale)),
    );
  });

  test("a written decimal can be typed", async () => {
    await holds(decimals(fc.nat(8)), (value) =>
      expectTypable(writeDecimal(value, locale), value, (text) => readDecimal(text, locale)),
    );
  });

  test("formatted money reads back", async () => {
    await holds(
      fc.tuple(decimals(fc.constant(2)), fc.constantFrom("EUR", "USD", "CHF", "DKK")),
      ([value, currency]) => {
        expect(
          verdict(readDecimal(formatDecimal(value, locale, currency), locale, { currency, decimals: 2 })),
        ).toBe(value);
      },
    );
  });
});
