import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readTime, sampleTime, timeMayGrow, writeTime } from "../../../src/engine/converters/time.ts";
import { expectTypable, holds, LOCALES, verdict } from "./support.ts";

describe.each([
  [
    "en-GB",
    "14:30",
    [
      "14:30",
      "1430",
      "14.30",
      "14 30",
      "14h30",
      "2:30 pm",
      "230PM",
      "2.30 p.m.",
      "14:30:00",
      "14:30 pm",
      "１４：３０",
    ],
  ],
  ["en-US", "09:00", ["9", "9am", "9 A.M.", "900", "9a", "9 o’clock"]],
  ["en-US", "00:00", ["12 am", "0:00"]],
  ["en-US", "12:00", ["12 pm", "12"]],
  ["de", "14:00", ["14 Uhr", "um 14 Uhr", "14.00 Uhr"]],
  ["de", "14:30", ["14 Uhr 30"]],
  ["fr", "14:05", ["14 h 05", "à 14h05", "14 heures 05"]],
  ["es", "14:30", ["2:30 p. m.", "14:30 h", "a las 14:30"]],
  ["ja", "14:30", ["14時30分", "午後2:30"]],
  ["en-GB", "time?", ["14:", "14:3", "14h3", "14 U", "14:30:", "14:30:0"]],
  [
    "en-GB",
    "time!",
    [
      "24:00",
      "14:60",
      "14:7",
      "14:305",
      "14:30 am",
      "14:30:15",
      "noon",
      "-1",
      ".30",
      "2:3 pm",
      "12345",
      "9-10",
    ],
  ],
])("%s reads as %s", (locale, expected, texts) => {
  test.each(texts)("%s", (text) => expect(verdict(readTime(text, locale))).toBe(expected));
});

test.each([
  ["en-US", "2:30 PM"],
  ["de", "14:30"],
])("the sample in %s", (locale, sample) => {
  expect(sampleTime(locale)).toBe(sample);
  expect(readTime("?", locale).params).toEqual({ sample });
});

test.each([
  ["1", true],
  ["143", true],
  ["14h", true],
  ["2:30", true],
  ["14:30", false],
  ["1430", false],
  ["2:30 pm", false],
  ["9 am", false],
])("%s may grow: %s", (text, expected) => expect(timeMayGrow(text)).toBe(expected));

const times = fc.nat(1439).map((minutes) => new Date(minutes * 60_000).toISOString().slice(11, 16));

test.each(LOCALES)("a written time can be typed in %s", async (locale) => {
  await holds(times, (time) =>
    expectTypable(writeTime(time, locale), time, (text) => readTime(text, locale)),
  );
});
