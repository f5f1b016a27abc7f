import { dateFormat, memo } from "../../i18n/format.ts";
import { fold } from "./text.ts";

/** The hours of the day that a word allows: all of them for "Uhr", the later twelve for "pm". */
export type TimeWords = ReadonlyMap<string, readonly number[]>;

export const ALL_DAY: readonly number[] = Array.from({ length: 24 }, (_, hour) => hour);
const MORNING = ALL_DAY.slice(0, 12);
const AFTERNOON = ALL_DAY.slice(12);

/** What people write and Intl never prints. */
const SPOKEN_BEFORE = ["", "at", "a", "ala", "alas", "um"];
const SPOKEN_AFTER = ["", "h", "hr", "hrs", "heure", "heures", "hora", "horas", "uhr", "uur", "o'clock"];
const MINUTES = ["min", "分", "분"];

/** "p. m." as "pm". */
export function squeeze(text: string): string {
  return text.replace(/[ .,]/g, "");
}

/** The words that may stand before a time, between its hour and minute, and after it. */
export const timeWords = memo((locale: string): Record<"before" | "between" | "after", TimeWords> => {
  const word = (text: string) => squeeze(fold(text));
  const literals = (options: Intl.DateTimeFormatOptions) =>
    dateFormat(locale, options)
      .formatToParts(0)
      .filter(({ type }) => type === "literal")
      .map(({ value }) => word(value))
      .filter((literal) => /^[\p{L}\p{M}]+$/u.test(literal));
  const neutral = (words: string[]) => words.map((each) => [each, ALL_DAY] as const);

  const periods = new Map<string, number[]>();
  // The short style may divide the day more finely than "am" and "pm" do, as in Taiwan.
  for (const options of [{ timeStyle: "short" }, { hour: "numeric", hour12: true }] as const) {
    const format = dateFormat(locale, options);
    for (const hour of ALL_DAY) {
      const period = format.formatToParts(hour * 3_600_000).find(({ type }) => type === "dayPeriod")?.value;
      if (period) periods.set(word(period), [...(periods.get(word(period)) ?? []), hour]);
    }
  }
  const ofDate = literals({ dateStyle: "long" });
  const joining = literals({ dateStyle: "long", timeStyle: "short" }).filter(
    (each) => !ofDate.includes(each),
  );
  const units = [...SPOKEN_AFTER, ...literals({ timeStyle: "short" }), ...literals({ hour: "numeric" })];
  return {
    before: new Map([...neutral([...SPOKEN_BEFORE, ...joining]), ...periods]),
    between: new Map(neutral([":", ...units])),
    after: new Map([
      ...neutral([...units, ...MINUTES]),
      ["a", MORNING],
      ["am", MORNING],
      ["p", AFTERNOON],
      ["pm", AFTERNOON],
      ...periods,
    ]),
  };
});
