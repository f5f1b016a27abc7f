import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  dateTimeMayGrow,
  readDateTime,
  sampleDateTime,
  writeDateTime,
} from "../../../src/engine/converters/date-time.ts";
import { expectTypable, holds, LOCALES, verdict } from "./support.ts";

const PARIS = "Europe/Paris";

describe.each([
  [
    "en-GB",
    "2027-03-27T13:30:00Z",
    ["27/03/2027 14:30", "270327 1430", "27-03-2027, 2:30 pm", "27 March 2027 at 14:30", "2027-03-27T14:30"],
  ],
  [
    "en-US",
    "2027-03-27T13:30:00Z",
    [
      "2027-03-27T13:30:00Z",
      "2027-03-27T13:30:00.000Z",
      "2027-03-27T08:30-05:00",
      "2027-03-27 19:00+0530",
      "3/27/27 1:30 PM UTC",
    ],
  ],
  ["fr", "2027-03-27T13:30:00Z", ["27 mars 2027 à 14 h 30", "sam. 27 mars 2027 à 14:30"]],
  ["fr", "dateWeekday!", ["dim. 27 mars 2027 à 14:30"]],
  ["fr", "dateNoYear?", ["27 mars"]],
  ["fr", "dateNoYear!", ["27 mars à 14h30"]],
  ["de", "2027-03-27T13:30:00Z", ["27. März 2027 um 14.30 Uhr"]],
  ["es", "2027-03-27T13:30:00Z", ["27 de marzo de 2027 a las 14:30"]],
  ["ja", "2027-03-27T13:30:00Z", ["2027年3月27日14時30分"]],
  ["de", "2027-03-27T13:30:15Z", ["27.03.2027 14:30:15"]],
  ["de", "dateTime?", ["27.", "27.03.2027", "27.03.2027 14:", "2027-03-27T", "27.03.2027 14:30 +"]],
  [
    "de",
    "dateTime!",
    [
      "bald",
      "14:30",
      "27.03.2027 25:00",
      "27.03.2027 9:00-10:00",
      "27.03.2027 14:30 +15:00",
      "27.03.2027 14:30 PST",
    ],
  ],
  ["de", "dateMissing!", ["31.02.", "31.02.2027 14:30", "29.02.19 14:30"]],
  ["de", "dateYear!", ["1.2.1850 14:30", "9999-12-31T23:59-05:00", "1900-01-01T00:00"]],
  ["de", "timeSkipped!", ["28.03.2027 2:30 Uhr"]],
  ["en-US", "timeSkipped?", ["3/28/2027 2:30"]],
])("%s reads as %s", (locale, expected, texts) => {
  test.each(texts)("%s", (text) => expect(verdict(readDateTime(text, locale, PARIS))).toBe(expected));
});

test("a time that occurs twice offers two texts that read as one each", () => {
  const result = readDateTime("31.10.2027 2:30", "de", PARIS);
  expect(verdict(result)).toBe("timeRepeated?");
  expect(result.params).toEqual({ first: "31.10.2027 02:30 +02:00", second: "31.10.2027 02:30 +01:00" });
  expect(readDateTime(result.params.first, "de", PARIS)).toBe("2027-10-31T00:30:00Z");
  expect(readDateTime(result.params.second, "de", PARIS)).toBe("2027-10-31T01:30:00Z");
});

test("the sample follows the locale and the field's pattern", () => {
  expect(sampleDateTime("en-US")).toBe("03/27/2027 2:30 PM");
  const { params } = readDateTime("?", "en-GB", PARIS, { patterns: ["d MMM yyyy"] });
  expect(params).toEqual({ sample: "27 Mar 2027 14:30" });
});

test.each([
  ["27/03/2027 1", true],
  ["March 27, 2027 at 2:30", true],
  ["2027-03-27T14:30+05", true],
  ["27/03/2027 14 h 30", false],
  ["2027-03-27T14:30Z", false],
])("%s may grow: %s", (text, expected) => expect(dateTimeMayGrow(text)).toBe(expected));

const minutesBetween = (from, to) =>
  fc
    .integer({ min: Date.parse(from) / 60_000, max: Date.parse(to) / 60_000 })
    .map((minutes) => new Date(minutes * 60_000).toISOString().replace(".000", ""));

const moments = fc.oneof(
  fc.tuple(
    minutesBetween("1900-01-03", "2100-01-01"),
    fc.constantFrom("UTC", PARIS, "Asia/Kolkata", "Africa/Monrovia"),
  ),
  fc.tuple(minutesBetween("2027-11-07T04:30Z", "2027-11-07T07:30Z"), fc.constant("America/New_York")),
  fc.tuple(minutesBetween("2027-04-03T14:00Z", "2027-04-03T16:00Z"), fc.constant("Australia/Lord_Howe")),
  fc.tuple(minutesBetween("2027-03-28T00:00Z", "2027-03-28T02:00Z"), fc.constant(PARIS)),
);

test.each(LOCALES)("a written instant and its ISO form can be typed in %s", async (locale) => {
  await holds(
    moments,
    ([value, zone]) => {
      for (const text of [writeDateTime(value, locale, zone), value]) {
        expectTypable(text, value, (typed) => readDateTime(typed, locale, zone));
      }
    },
    25,
  );
});
