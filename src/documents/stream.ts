import type { Sheet } from "./sheet.ts";

/**
 * Streams what `write` makes of a sheet, at the reader's pace. If the sheet's pages throw, the stream errors,
 * so a cut-off file never looks whole; if the reader cancels, they are ended.
 */
export function streamSheet(
  sheet: Sheet,
  write: (sheet: Sheet) => AsyncGenerator<Uint8Array, void>,
): ReadableStream<Uint8Array> {
  // Held here so that it can be ended even before `write` has come to loop over it.
  const pages = sheet.pages[Symbol.asyncIterator]();
  const chunks = write({ ...sheet, pages: { [Symbol.asyncIterator]: () => pages } });
  let cancelled = false;
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (cancelled) return;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      async cancel() {
        cancelled = true;
        await pages.return?.();
      },
    },
    { highWaterMark: 0 },
  );
}
