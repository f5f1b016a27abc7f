import * as fc from "fast-check";
import { expect } from "vitest";
import { isProblem } from "../../../src/engine/problem.ts";

export const LOCALES =
  `en-US en-GB fr de es en-CA en-IN fr-CA fr-CH de-AT de-CH es-MX it nl sv fi da nb pt pt-PT
  pl cs hu ru uk bg el tr ja ko zh zh-TW ar ar-EG he fa hi th vi ca lt lv hr id bn ta am`.split(/\s+/);

/** A value as it is; a refusal as "code?" if more typing may cure it, else as "code!". */
export function verdict(result) {
  return isProblem(result) ? result.code + (result.incomplete ? "?" : "!") : result;
}

export function holds(arbitrary, check, numRuns = 40) {
  return fc.assert(fc.property(arbitrary, check), { seed: 20270327, numRuns });
}

/** The text reads as the value, and nothing typed on the way there is an error. */
export function expectTypable(text, value, read) {
  expect(verdict(read(text)), text).toBe(value);
  const prefixes = [...text].map((_, length) => [...text].slice(0, length).join("").trim()).filter(Boolean);
  const refused = prefixes.filter((prefix) => {
    const result = read(prefix);
    return isProblem(result) && !result.incomplete;
  });
  expect(refused, text).toEqual([]);
}

export const isoDates = fc
  .date({ min: new Date("1900-01-01"), max: new Date("2199-12-31"), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10));
