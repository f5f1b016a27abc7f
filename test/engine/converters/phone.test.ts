import { getCountries } from "libphonenumber-js/min";
import { expect, test } from "vitest";
import { readPhone, samplePhone, writePhone } from "../../../src/engine/converters/phone.ts";
import { expectTypable, verdict } from "./support.ts";

test.each([
  ["06.12.34.56.78", "FR", "+33612345678"],
  ["0033 6 12 34 56 78", undefined, "+33612345678"],
  ["＋３３ ６１２３４５６７８", "US", "+33612345678"],
  ["+44 (0)20 7946 0958", "FR", "+442079460958"],
  ["(201) 555–0123", "US", "+12015550123"],
  ["030/123456", "DE", "+4930123456"],
  ["06 12", "FR", "phone?"],
  ["+3", undefined, "phone?"],
  ["06 12 34 56 78", undefined, "phone!"],
  ["06 12 34 56 78 90 12 34", "FR", "phone!"],
  ["+999 123", "FR", "phone!"],
  ["201 555 0123 ext. 4", "US", "phone!"],
  ["call 201 555 0123", "US", "phone!"],
])("%s in %s", (text, country, expected) => expect(verdict(readPhone(text, country))).toBe(expected));

test("numbers are written internationally, and samples as people dial them", () => {
  expect(writePhone("+33612345678")).toBe("+33 6 12 34 56 78");
  expect(readPhone("?", "FR").params).toEqual({ sample: "06 12 34 56 78" });
  expect(samplePhone(undefined)).toBe("+44 7400 123456");
});

test("every country's sample can be typed, at home and from abroad", () => {
  for (const country of getCountries()) {
    const value = readPhone(samplePhone(country), country);
    expect(verdict(value), country).toMatch(/^\+\d+$/);
    expectTypable(samplePhone(country), value, (text) => readPhone(text, country));
    expectTypable(writePhone(value), value, (text) => readPhone(text, undefined));
  }
});
