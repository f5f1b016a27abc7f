import type { Cell } from "../sheet.ts";
import { STYLE } from "./styles.ts";
import { toNumeric } from "./values.ts";
import { escapeText, SPREADSHEET_NAMESPACE, truncate, XML_DECLARATION } from "./xml.ts";

// Excel's limits. It calls a file that exceeds one damaged.
export const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;

/** How much of an overlong text each of its cells takes, leaving room to point to the next. */
const PIECE_LENGTH = 32_000;

/** In characters. A date or time as shown is never wider than its entry here. */
const WIDTH = { least: 10, most: 60, header: 30, date: 12, time: 9, dateTime: 20 };

export const WORKSHEET_END = "</sheetData></worksheet>";

/** Everything up to and including the header row, which stays in view. */
export function worksheetStart(columns: readonly string[], widths: readonly number[]): string {
  const cols = widths.map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  return `${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">
<sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>
</sheetView></sheetViews>
${cols.length > 0 ? `<cols>${cols.join("")}</cols>` : ""}
<sheetData>${rowXml(columns, 1, columns.length)}`;
}

export function columnWidths(columns: readonly string[], sample: readonly (readonly Cell[])[]): number[] {
  return columns.map((label, index) => {
    const header = Math.min(label.length, WIDTH.header);
    const widest = sample.reduce((most, cells) => Math.max(most, widthOf(cells[index] ?? "")), header);
    return Math.min(Math.max(widest, WIDTH.least), WIDTH.most) + 2;
  });
}

function widthOf(cell: NonNullable<Cell>): number {
  if (typeof cell === "string") return cell.length;
  return cell.type === "number" ? cell.value.length : WIDTH[cell.type];
}

/**
 * Row 1 is the header. Text too long for one cell continues right of the last column, and each piece ends with
 * the address of the next, such as " [→ M7]".
 */
export function rowXml(cells: readonly Cell[], row: number, columnCount: number): string {
  const overflow: string[] = [];
  const firstSpare = Math.max(columnCount, cells.length);

  function textXml(text: string, column: number): string {
    let shown = text;
    if (text.length > MAX_CELL_LENGTH) {
      const piece = truncate(text, PIECE_LENGTH);
      shown = `${piece} [→ ${columnName(firstSpare + overflow.length)}${row}]`;
      overflow.push(text.slice(piece.length));
    }
    const style = row === 1 ? STYLE.header : shown.includes("\n") ? STYLE.multiline : STYLE.text;
    const space = shown === shown.trim() && style === STYLE.text ? "" : ' xml:space="preserve"';
    const content = `<is><t${space}>${escapeText(shown)}</t></is>`;
    return `<c r="${columnName(column)}${row}" s="${style}" t="inlineStr">${content}</c>`;
  }

  function cellXml(cell: Cell, column: number): string {
    if (cell === null || cell === "") return "";
    if (typeof cell === "string") return textXml(cell, column);
    const numeric = toNumeric(cell);
    if (!numeric) return textXml(cell.value, column);
    return `<c r="${columnName(column)}${row}" s="${numeric.style}"><v>${numeric.value}</v></c>`;
  }

  let xml = cells.map(cellXml).join("");
  // The list grows during the loop when a remainder is itself too long.
  for (const [index, text] of overflow.entries()) xml += textXml(text, firstSpare + index);
  return `<row r="${row}">${xml}</row>`;
}

function columnName(index: number): string {
  if (index >= MAX_COLUMNS) {
    throw new RangeError(`An Excel worksheet holds at most ${MAX_COLUMNS} columns. Export as CSV instead.`);
  }
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}
