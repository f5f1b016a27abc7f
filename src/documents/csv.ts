import type { Cell, Sheet } from "./sheet.ts";
import { streamSheet } from "./stream.ts";

// Some spreadsheets skip leading white space, and East Asian Excel also takes the full-width signs.
const STARTS_LIKE_FORMULA = /^(?:[\t\r\n]|[\s\0]*[=+\-@＝＋－＠])/;
// Semicolons and tabs are quoted too, because many imports split on them.
const NEEDS_QUOTES = /[",;\t\r\n]|^ | $/;
const CANONICAL = /^(?:-?\d+(?:\.\d+)?|\d[\d:T-]*)$/;

/** Streams a sheet as RFC 4180 CSV in UTF-8, with the byte-order mark that Excel needs to read it so. */
export function csvStream(sheet: Sheet): ReadableStream<Uint8Array> {
  return streamSheet(sheet, chunks);
}

async function* chunks({ columns, pages }: Sheet): AsyncGenerator<Uint8Array, void> {
  const encoder = new TextEncoder();
  yield encoder.encode(`\uFEFF${record(columns)}`);
  for await (const rows of pages) {
    if (rows.length > 0) yield encoder.encode(rows.map(record).join(""));
  }
}

function record(cells: readonly Cell[]): string {
  // Readers skip a blank line, which would lose a row of one empty cell.
  return `${cells.map(field).join(",") || '""'}\r\n`;
}

function field(cell: Cell): string {
  if (cell === null) return "";
  if (typeof cell === "string") return textField(cell);
  if (!CANONICAL.test(cell.value)) return textField(cell.value);
  // Excel takes a date and time only with a space between them.
  return cell.type === "dateTime" ? cell.value.replace("T", " ") : cell.value;
}

function textField(text: string): string {
  const inert = STARTS_LIKE_FORMULA.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
