import type { Sheet } from "./sheet.ts";
import { streamSheet } from "./stream.ts";
import { closingParts, openingParts, worksheetPath } from "./xlsx/package.ts";
import { columnWidths, MAX_ROWS, rowXml, WORKSHEET_END, worksheetStart } from "./xlsx/worksheet.ts";
import { createZip } from "./xlsx/zip.ts";

/** Streams a sheet as an Excel workbook. Rows beyond what one worksheet holds continue on another. */
export function xlsxStream(sheet: Sheet): ReadableStream<Uint8Array> {
  return streamSheet(sheet, chunks);
}

async function* chunks(sheet: Sheet): AsyncGenerator<Uint8Array, void> {
  const zip = createZip();
  let widths: number[] | undefined;
  let worksheets = 0;
  let rowNumber = 0;

  function addParts(parts: Record<string, string>): void {
    for (const [path, xml] of Object.entries(parts)) {
      zip.startFile(path);
      zip.write(xml);
    }
  }

  function startWorksheet(columnWidths: readonly number[]): void {
    if (worksheets > 0) zip.write(WORKSHEET_END);
    zip.startFile(worksheetPath(++worksheets));
    zip.write(worksheetStart(sheet.columns, columnWidths));
    rowNumber = 1;
  }

  addParts(openingParts(sheet));
  yield* zip.take();

  for await (const rows of sheet.pages) {
    for (const cells of rows) {
      // Widths precede the rows in the file, so the first page has to stand for all.
      widths ??= columnWidths(sheet.columns, rows);
      if (worksheets === 0 || rowNumber === MAX_ROWS) startWorksheet(widths);
      zip.write(rowXml(cells, ++rowNumber, sheet.columns.length));
    }
    yield* zip.take();
  }

  if (worksheets === 0) startWorksheet(columnWidths(sheet.columns, []));
  zip.write(WORKSHEET_END);
  addParts(closingParts(sheet, worksheets));
  zip.end();
  yield* zip.take();
}
