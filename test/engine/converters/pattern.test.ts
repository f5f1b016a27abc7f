import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readPattern, samplePattern } from "../../../src/engine/converters/pattern.ts";
import { expectTypable, holds, verdict } from "./support.ts";

const REFERENCE = ["AA-9999", "9999-9999"];

test.each([
  ["ab1234", REFERENCE, "AB-1234"],
  ["ab 1234", REFERENCE, "AB-1234"],
  ["Ab – 1234", REFERENCE, "AB-1234"],
  ["ａｂ１２３４", REFERENCE, "AB-1234"],
  ["o\u0308l1234", REFERENCE, "ÖL-1234"],
  ["12345678", REFERENCE, "1234-5678"],
  ["ab-12", REFERENCE, "pattern?"],
  ["a1", REFERENCE, "pattern!"],
  ["ab12345", REFERENCE, "pattern!"],
  ["123-45678", REFERENCE, "pattern!"],
  ["555 123-4567", ["(999) 999-9999"], "(555) 123-4567"],
  ["a7", ["\\A\\9-*"], "A9-7"],
  ["vx", ["INV-AA"], "INV-VX"],
  ["123 45", ["99-999", "999-99"], "123-45"],
  ["12345", ["99-999", "999-99"], "pattern!"],
  ["1234", ["99-99", "9999"], "1234"],
])("%s in %j", (text, patterns, expected) => expect(verdict(readPattern(text, patterns))).toBe(expected));

test("each pattern has a sample", () => {
  expect(samplePattern(["AA-9999", "\\A**"])).toEqual(["AB-1234", "AA1"]);
  expect(readPattern("?", REFERENCE).params).toEqual({ sample: "AB-1234 or 1234-5678" });
});

test("the sample of any pattern can be typed", async () => {
  const patterns = fc
    .string({ unit: fc.constantFrom(..."AA99*-/ (X0", "\\A"), maxLength: 12 })
    .map((middle) => `*${middle}*`);
  await holds(
    patterns,
    (pattern) => {
      const [sample] = samplePattern([pattern]);
      expectTypable(sample, sample, (text) => readPattern(text, [pattern]));
    },
    300,
  );
});
