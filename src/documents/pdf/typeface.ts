import { type FontInput, type PDF, Standard14Font } from "@libpdf/core";
import { NO_BREAK_SPACE, tidy } from "./text.ts";

export interface Font {
  source: FontInput;
  /** In place of a bold font: the width of a stroke round each glyph, and so of the space it needs, in ems. */
  stroke: number;
  /** The width of printable text at a size of one point. */
  widthOf(text: string): number;
  encode(text: string): Uint8Array;
}

export interface Typeface {
  regular: Font;
  bold: Font;
  /** Tidies text and replaces what the fonts lack. Every character of the result is one UTF-16 unit. */
  printable(text: string): string;
}

/** The characters that WinAnsiEncoding has at 0x80 to 0x9F. Elsewhere it agrees with Unicode. */
const WIN_ANSI_EXTRAS = "€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ";
const BEYOND_WIN_ANSI = new RegExp(`[^\\n -~\\u00A0-\\u00FF${WIN_ANSI_EXTRAS}]`, "gu");
const BEYOND_ASCII = /[^\n -~]/gu;
const MISSING_GLYPH = "□";
const BOLD_STROKE = 0.035;

/** Helvetica, which every PDF reader has, if it can print all of `texts`; otherwise an embedded font. */
export async function chooseTypeface(pdf: PDF, texts: readonly string[]): Promise<Typeface> {
  const isWestern = texts.every((text) => tidy(text).search(BEYOND_WIN_ANSI) < 0);
  return isWestern ? helvetica() : await arimo(pdf);
}

function helvetica(): Typeface {
  const font = (name: "Helvetica" | "Helvetica-Bold"): Font => {
    const metrics = Standard14Font.of(name);
    return {
      source: name,
      stroke: 0,
      widthOf: measurer((character) => metrics.widthOfTextAtSize(character, 1)),
      encode: encodeWinAnsi,
    };
  };
  return {
    regular: font("Helvetica"),
    bold: font("Helvetica-Bold"),
    printable: (text) => tidy(text).replace(BEYOND_WIN_ANSI, "?"),
  };
}

function encodeWinAnsi(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    bytes[index] = code <= 0xff ? code : 0x80 + WIN_ANSI_EXTRAS.indexOf(text.charAt(index));
  }
  return bytes;
}

async function arimo(pdf: PDF): Promise<Typeface> {
  const source = pdf.embedFont(await loadArimo());
  const regular: Font = {
    source,
    stroke: 0,
    widthOf: measurer((character) => source.getWidth(character.charCodeAt(0)) / 1000),
    encode(text) {
      const glyphs = source.encodeTextToGids(text);
      const bytes = new Uint8Array(glyphs.length * 2);
      for (const [index, glyph] of glyphs.entries()) {
        bytes[index * 2] = glyph >> 8;
        bytes[index * 2 + 1] = glyph;
      }
      return bytes;
    },
  };
  const substitute = (character: string): string => {
    if (character === NO_BREAK_SPACE || source.canEncode(character)) return character;
    // Full-width, circled and mathematical letters have plain equivalents.
    const plain = character.normalize("NFKC");
    return source.canEncode(plain) ? plain : MISSING_GLYPH;
  };
  return {
    regular,
    // A real bold would double both the font's share of the Worker and the time spent parsing it.
    bold: {
      ...regular,
      stroke: BOLD_STROKE,
      widthOf: (text) => regular.widthOf(text) + text.length * BOLD_STROKE,
    },
    printable: (text) => tidy(text).replace(BEYOND_ASCII, substitute),
  };
}

let arimoBytes: Uint8Array | undefined;

async function loadArimo(): Promise<Uint8Array> {
  if (!arimoBytes) {
    const binary = atob((await import("../../generated/fonts/arimo.ts")).default);
    arimoBytes = new Uint8Array(binary.length);
    for (let index = 0; index < binary.length; index++) arimoBytes[index] = binary.charCodeAt(index);
  }
  return arimoBytes;
}

/** Measures text, asking the font about each character only once. */
function measurer(advanceOf: (character: string) => number): Font["widthOf"] {
  const advances = new Map<string, number>();
  return (text) => {
    let width = 0;
    for (const character of text) {
      let advance = advances.get(character);
      if (advance === undefined) {
        advance = advanceOf(character);
        advances.set(character, advance);
      }
      width += advance;
    }
    return width;
  };
}
