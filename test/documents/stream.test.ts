import { describe, expect, test } from "vitest";
import { csvStream } from "../../src/documents/csv.ts";
import { xlsxStream } from "../../src/documents/xlsx.ts";
import { sheetOf } from "./sheets.ts";

function endlessSource({ failAt = Number.POSITIVE_INFINITY } = {}) {
  const state = { pulled: 0, ended: false };
  async function* pages() {
    try {
      while (++state.pulled < failAt) {
        yield Array.from({ length: 2500 }, (_, row) => [`Row ${row} of page ${state.pulled}`]);
      }
      throw new Error("The database is down");
    } finally {
      state.ended = true;
    }
  }
  const iterator = pages();
  return { state, iterator, sheet: sheetOf([], { pages: iterator }) };
}

describe.each([
  ["CSV", csvStream],
  ["XLSX", xlsxStream],
])("%s", (_, write) => {
  test("pulls a page only when the reader needs it, and stops on cancel", async () => {
    const { state, sheet } = endlessSource();
    const reader = write(sheet).getReader();
    await scheduler.wait(1);
    expect(state.pulled).toBe(0);

    let reads = 0;
    for (; state.pulled < 3; reads++) await reader.read();
    await scheduler.wait(1);
    expect(reads).toBeGreaterThan(3);
    expect(state).toEqual({ pulled: 3, ended: false });

    await reader.cancel();
    expect(state).toEqual({ pulled: 3, ended: true });
  });

  test("ends an iterator that was started beforehand, when cancelled before any read", async () => {
    const { state, iterator, sheet } = endlessSource();
    await iterator.next();
    await write(sheet).cancel();
    expect(state.ended).toBe(true);
  });

  test.each([1, 3])("errors instead of closing when page %i fails", async (failAt) => {
    const reader = write(endlessSource({ failAt }).sheet).getReader();
    const drain = async () => {
      while (!(await reader.read()).done);
    };
    await expect(drain()).rejects.toThrow("The database is down");
  });
});
