import { dateFormat, memo } from "../../i18n/format.ts";
import { fold, startsAny } from "./text.ts";

/** The words of a language's dates, folded. */
interface DateWords {
  readonly months: ReadonlyMap<string, number>;
  /** Words that carry no value: "de", "年", the "st" of "1st". */
  readonly fillers: ReadonlySet<string>;
}

/** A date's numbers as typed, and its month name as the month's number. */
export interface DateTokens {
  readonly tokens: readonly (string | number)[];
  /** What follows the last token: nothing (so it may grow), a separator, or half a word. */
  readonly end: "open" | "closed" | "midWord";
}

// Dots inside a word belong to it: Thai abbreviates March as "มี.ค.".
const WORD = /[\p{L}\p{M}]+(?:\.[\p{L}\p{M}]+)*/gu;
const TOKEN = new RegExp(`\\d+|${WORD.source}`, "gu");
const DATE_CHARACTERS = /^[\p{L}\d][\p{L}\p{M}\d ,./'°،、׳॰-]*$/u;

/** What people write and Intl never prints. */
const SPOKEN_FILLERS: Readonly<Record<string, readonly string[]>> = {
  en: ["st", "nd", "rd", "th", "of", "the"],
  fr: ["er", "le"],
  de: ["am", "den"],
  es: ["el", "del", "ro"],
};

function wordsIn(text: string): string[] {
  return (fold(text).match(WORD) ?? []).map((word) => word.replaceAll(".", ""));
}

const dateWords = memo((locale: string): DateWords => {
  const formats = [
    dateFormat(locale, { dateStyle: "long" }),
    dateFormat(locale, { day: "numeric", month: "short", year: "numeric" }),
    dateFormat(locale, { day: "numeric", month: "long" }),
    dateFormat(locale, { month: "long" }),
    dateFormat(locale, { month: "short" }),
  ];
  const months = new Map<string, number>();
  const fillers = new Set(["º", "ª", ...(SPOKEN_FILLERS[new Intl.Locale(locale).language] ?? [])]);
  for (let month = 1; month <= 12; month++) {
    const printed = formats.map((format) => format.format(Date.UTC(2027, month - 1, 27))).join(" ");
    for (const word of wordsIn(`${printed} ${printed.replaceAll("ä", "ae")}`)) {
      // A word that several months share names none of them.
      if ((months.get(word) ?? month) !== month) fillers.add(word);
      months.set(word, month);
    }
  }
  for (const filler of fillers) months.delete(filler);
  return { months, fillers };
});

/** The month that a word names: in full, or by three or more letters that fit no other. */
function monthOf(word: string, { months }: DateWords): number | undefined {
  if (months.has(word) || word.length < 3) return months.get(word);
  const fitting = new Set([...months].filter(([name]) => name.startsWith(word)).map(([, month]) => month));
  return fitting.size === 1 ? [...fitting][0] : undefined;
}

/** Splits folded text, or gives undefined if it holds something that no date does. */
export function dateTokens(text: string, locale: string): DateTokens | undefined {
  if (!DATE_CHARACTERS.test(text)) return undefined;
  const pieces = text.match(TOKEN) ?? [];
  const tokens: (string | number)[] = [];
  let end: DateTokens["end"] = "closed";
  for (const [index, piece] of pieces.entries()) {
    const isLast = index === pieces.length - 1;
    let token: string | number | undefined = piece;
    if (!/^\d/.test(piece)) {
      const words = dateWords(locale);
      const word = piece.replaceAll(".", "");
      if (words.fillers.has(word)) continue;
      token = monthOf(word, words);
      if (token === undefined) {
        const begun = isLast && (startsAny(words.months.keys(), word) || startsAny(words.fillers, word));
        return begun ? { tokens, end: "midWord" } : undefined;
      }
    }
    tokens.push(token);
    if (isLast && text.endsWith(piece)) end = "open";
  }
  return { tokens, end };
}

/** Full and short names, folded, longest first, each with its number from 0 for Sunday. */
const weekdays = memo((locale: string): [name: string, weekday: number][] =>
  (["long", "short"] as const)
    .flatMap((weekday) => {
      const format = dateFormat(locale, { weekday });
      const nameOf = (day: number) => fold(format.format(Date.UTC(2027, 0, 3 + day))).replace(/\.$/, "");
      return Array.from({ length: 7 }, (_, day): [string, number] => [nameOf(day), day]);
    })
    .sort(([a], [b]) => b.length - a.length),
);

/** The weekday that folded text starts with, and what follows it. Half a name has nothing after it. */
export function splitWeekday(text: string, locale: string): [weekday: number, rest: string] | undefined {
  const [lead, first = ""] = /^([\p{L}\p{M}]+) ?/u.exec(text) ?? [];
  if (!lead) return undefined;
  const start = dateWords(locale).fillers.has(first) ? text.slice(lead.length) : text;
  const word = /^[\p{L}\p{M}]*/u.exec(start)?.[0] ?? "";
  for (const [name, weekday] of weekdays(locale)) {
    if (name.startsWith(start)) return [weekday, ""];
    const inFull = start.startsWith(name) && name.length >= word.length;
    if (inFull || (word.length >= 3 && name.startsWith(word))) {
      return [weekday, start.slice((inFull ? name : word).length).replace(/^[ .,،]+/, "")];
    }
  }
  return undefined;
}

/** The twelve names for display, or undefined in a language that numbers its months. */
export const monthNames = memo((locale: string, width: "short" | "long"): string[] | undefined => {
  const inDate = dateFormat(locale, { day: "numeric", month: "long" });
  const short = dateFormat(locale, { month: "short" });
  const isName = (name: string) => !/\d/.test(name);
  const days = Array.from({ length: 12 }, (_, month) => Date.UTC(2027, month, 27));
  const long = days.map(
    (day) => inDate.formatToParts(day).find(({ type }) => type === "month")?.value ?? "0",
  );
  const choices = width === "short" ? [days.map((day) => short.format(day)), long] : [long];
  return choices.find((names) => names.every(isName));
});
