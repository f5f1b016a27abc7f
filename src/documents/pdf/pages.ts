import { heightOf, lineCount, type Row } from "./row.ts";

/** A row, or part of one, `top` points below the page's top margin. */
export interface PlacedRow {
  row: Row;
  top: number;
}

/** A row of up to this many lines moves to the next page whole. */
const UNBROKEN_LINES = 6;
/** The fewest lines of a longer row to leave at the foot of a page, or to carry over. */
const FEWEST_LINES = 2;

/** Deals rows onto pages that are `height` points tall. */
export function paginate(rows: readonly Row[], height: number): PlacedRow[][] {
  let page: PlacedRow[] = [];
  const pages = [page];
  let top = 0;

  function place(row: Row): void {
    page.push({ row, top });
    top += heightOf(row);
  }

  function turnPage({ head }: Row): void {
    page = [];
    pages.push(page);
    top = 0;
    // A huge head would leave no room for the rows it explains.
    if (head && heightOf(head) < height / 3) place(head);
  }

  const needs = roomNeeded(rows, height / 2);
  for (const [index, row] of rows.entries()) {
    if (top + (needs[index] ?? 0) > height) turnPage(row);
    else if (top > 0) top += row.gap ?? 0;

    const count = lineCount(row);
    let from = 0;
    while (top + heightOf(row, count - from) > height) {
      const fitting = Math.floor((height - top - 2 * row.padding) / row.lineHeight);
      const to = Math.min(from + fitting, count - FEWEST_LINES);
      if (to > from) {
        place({ ...slice(row, from, to), rule: undefined });
        from = to;
      }
      turnPage(row);
    }
    place(slice(row, from, count));
  }
  return pages;
}

/** For each row, the room it takes to start it together with the rows it must stay with. */
function roomNeeded(rows: readonly Row[], most: number): number[] {
  let next = 0;
  const backwards = rows.toReversed().map((row) => {
    const count = lineCount(row);
    const breakable = count > UNBROKEN_LINES;
    const own = (row.gap ?? 0) + heightOf(row, breakable ? FEWEST_LINES : count);
    next = row.keepWithNext && !breakable && own + next <= most ? own + next : own;
    return next;
  });
  return backwards.reverse();
}

function slice(row: Row, from: number, to: number): Row {
  return { ...row, boxes: row.boxes.map((box) => ({ ...box, lines: box.lines.slice(from, to) })) };
}
