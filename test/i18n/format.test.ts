import { expect, test } from "vitest";
import { formatBytes, formatDate, formatDecimal, formatInstant, formatTime } from "../../src/i18n/format.ts";
import { formatList, zoneName } from "../../src/i18n/names.ts";

const spaced = (text) => text.replace(/\s/g, " ");

test.each([
  ["en-GB", "1 February 2002"],
  ["en-US", "February 1, 2002"],
  ["fr", "1 février 2002"],
  ["de", "1. Februar 2002"],
  ["es", "1 de febrero de 2002"],
  ["ar-EG", "1 فبراير 2002"],
  ["th", "1 กุมภาพันธ์ ค.ศ. 2002"],
])("a date in %s", (locale, text) => expect(formatDate("2002-02-01", locale)).toBe(text));

test.each([
  ["14:30", "en-US", "2:30 PM"],
  ["00:05", "de", "00:05"],
])("the time %s in %s", (time, locale, text) => expect(spaced(formatTime(time, locale))).toBe(text));

test.each([
  ["en-GB", "Europe/Paris", "27 March 2027 at 14:30 CET"],
  ["en-US", "America/Los_Angeles", "March 27, 2027 at 6:30 AM PDT"],
  ["de", "Pacific/Auckland", "28. März 2027 um 02:30 GMT+13"],
])("an instant in %s and %s", (locale, zone, text) => {
  expect(spaced(formatInstant("2027-03-27T13:30:00Z", locale, zone))).toBe(text);
});

test.each([
  ["1234.50", "de", undefined, "1.234,50"],
  ["-0.5", "en-US", undefined, "-0.5"],
  [
    "9007199254740993.000000000000000000001",
    "en-US",
    undefined,
    "9,007,199,254,740,993.000000000000000000001",
  ],
  ["1234.50", "fr", "EUR", "1 234,50 €"],
  ["2000", "en-GB", "EUR", "€2,000"],
])("the decimal %s in %s", (value, locale, currency, text) => {
  expect(spaced(formatDecimal(value, locale, currency))).toBe(text);
});

test.each([
  [1, "en-US", "1 byte"],
  [999, "en-US", "999 bytes"],
  [1536, "de", "1,5 kB"],
  [1_048_575, "en-US", "1 MB"],
  [10_485_760, "fr", "10 Mo"],
])("%d bytes in %s", (bytes, locale, text) => expect(spaced(formatBytes(bytes, locale))).toBe(text));

test.each([
  ["America/New_York", "New York"],
  ["UTC", "UTC"],
])("the zone %s is called %s", (zone, name) => expect(zoneName(zone)).toBe(name));

test("a list is joined in the page's language", () => {
  expect(formatList(["PDF", "JPEG", "PNG"], "fr", "disjunction")).toBe("PDF, JPEG ou PNG");
  expect(formatList(["A", "B"], "de")).toBe("A und B");
});
