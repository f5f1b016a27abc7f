export const NO_BREAK_SPACE = "\u00A0";

const ALREADY_TIDY = /^[\n -~\u00A0-\u00AC\u00AE-\u00FF]*$/;

/**
 * Reduces text to composed visible characters, "\n" and two kinds of space. Typographic spaces, hyphens and
 * the minus sign, which `Intl` puts in numbers and times, take their plain forms so that they need no font.
 */
export function tidy(text: string): string {
  if (ALREADY_TIDY.test(text)) return text;
  return (
    text
      .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, "\n")
      .replace(/[\u2007\u202F]/g, NO_BREAK_SPACE)
      .replace(/[\t\u1680\u2000-\u200A\u205F\u3000]/g, " ")
      .replace(/[\u2010\u2011\u2212]/g, "-")
      .replace(/(?!\n)[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, "")
      // Normalising sorts a run of accents in quadratic time. No language stacks 30 (Unicode annex 15).
      .replace(/(\p{M}{30})\p{M}+/gu, "$1")
      .normalize("NFC")
  );
}

/**
 * Breaks text into lines no wider than `limit`: at spaces, and inside a word only when the word is wider than
 * a line. A hyphen is not a place to break, because text extractors drop one that ends a line.
 */
export function wrap(text: string, limit: number, widthOf: (text: string) => number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split("\n")) {
    let start = 0;
    let lastSpace = -1;
    let width = 0;
    for (let index = 0; index < paragraph.length; index++) {
      const character = paragraph.charAt(index);
      const advance = widthOf(character);
      // Spaces may hang over the edge, and an accent (no advance) stays with its letter.
      if (character === " ") lastSpace = index;
      else if (advance > 0) {
        while (width + advance > limit && index > start) {
          const end = lastSpace >= start ? lastSpace + 1 : index;
          const line = paragraph.slice(start, end).trimEnd();
          if (line) lines.push(line);
          start = end;
          width = widthOf(paragraph.slice(start, index));
        }
      }
      width += advance;
    }
    lines.push(paragraph.slice(start).trimEnd());
  }
  return lines;
}
