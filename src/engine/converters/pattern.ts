import { formatList } from "../../i18n/names.ts";
import type { Problem } from "../problem.ts";
import { plain, refuse } from "./text.ts";

/** One position of a pattern: a kind of character to be typed, or a fixed one. */
type Slot = RegExp | string;

const MAX_LENGTH = 200;
const LETTER = /\p{L}/u;
const EITHER = /[\p{L}\d]/u;
const PLACEHOLDERS: Readonly<Record<string, RegExp>> = { A: LETTER, 9: /\d/, "*": EITHER };

/** Leaves "ß" alone, because "SS" would fill two slots. */
function upper(character: string): string {
  const capital = character.toUpperCase();
  return capital.length === character.length ? capital : character;
}

// Patterns may come from a function of the request, so they are parsed each time and not cached.
function slotsOf(pattern: string): Slot[] {
  return [...pattern.matchAll(/\\?(.)/gsu)].map(
    ([piece, literal = ""]) => PLACEHOLDERS[piece] ?? upper(literal),
  );
}

/** Fills the slots from the text. `short` says that some way of doing so ran out of text. */
function fill(
  slots: readonly Slot[],
  text: readonly string[],
): { value: string | undefined; short: boolean } {
  // A literal may be typed or left out, so there are choices; trying each state once keeps that cheap.
  const tried = new Set<number>();
  let short = false;

  function from(index: number, at: number): string | undefined {
    const state = index * (text.length + 1) + at;
    if (tried.has(state)) return undefined;
    tried.add(state);
    const slot = slots[index];
    const typed = text[at];
    if (slot === undefined) return typed === undefined ? "" : undefined;
    const next = (character: string, position: number) => {
      const rest = from(index + 1, position);
      return rest === undefined ? undefined : character + rest;
    };
    if (typeof slot !== "string") {
      short ||= typed === undefined;
      return typed !== undefined && slot.test(typed) ? next(typed, at + 1) : undefined;
    }
    const spaced = !EITHER.test(slot) && (typed === " " || typed === "-");
    return (
      (typed === plain(slot) ? next(slot, at + 1) : undefined) ??
      (spaced ? from(index, at + 1) : undefined) ??
      next(slot, at)
    );
  }
  return { value: from(0, 0), short };
}

/** Reads text in one of the patterns (A a letter, 9 a digit, * either): "ab1234" as "AB-1234". */
export function readPattern(text: string, patterns: readonly string[], locale = "en"): string | Problem {
  const fail = (curable: boolean) =>
    refuse({ code: "pattern", curable }, formatList(samplePattern(patterns), locale, "disjunction"));
  if (text.length > MAX_LENGTH) return fail(false);
  const typed = [...plain(text).normalize("NFC")].map(upper);
  const results = patterns.map((pattern) => fill(slotsOf(pattern), typed));
  const values = [...new Set(results.flatMap(({ value }) => value ?? []))];
  // "12345" could be 12-345 or 123-45. Where patterns disagree, the separators have to be typed.
  const meant = values.length === 1 ? values[0] : values.find((value) => value === typed.join(""));
  return meant ?? fail(results.some(({ short }) => short));
}

/** "AB-1234" for "AA-9999". */
export function samplePattern(patterns: readonly string[]): string[] {
  return patterns.map((pattern) => {
    let letters = 0;
    let digits = 0;
    const sample = (slot: Slot) => {
      if (typeof slot === "string") return slot;
      const isLetter = slot === LETTER || (slot === EITHER && letters <= digits);
      return isLetter ? "ABCDEFGH".charAt(letters++ % 8) : "1234567890".charAt(digits++ % 10);
    };
    return slotsOf(pattern).map(sample).join("");
  });
}
