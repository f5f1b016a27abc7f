import type { TextStyle } from "./styles.ts";

/** Wrapped text. `x` is its left edge, or its right edge when aligned right, from the page's left margin. */
export interface TextBox {
  lines: readonly string[];
  style: TextStyle;
  x: number;
  alignRight?: boolean;
}

/** Everything on a page is a row: boxes side by side whose lines share baselines, so it can be cut anywhere. */
export interface Row {
  boxes: readonly TextBox[];
  lineHeight: number;
  /** Space above and below the text, inside the shading and the rule. */
  padding: number;
  /** Space above the row, dropped at the top of a page. */
  gap?: number;
  shaded?: boolean;
  /** A line under the row. */
  rule?: "hairline" | "accent";
  keepWithNext?: boolean;
  /** Repeated above the row when it starts or continues on a new page. */
  head?: Row;
}

export function lineCount(row: Row): number {
  return row.boxes.reduce((most, box) => Math.max(most, box.lines.length), 1);
}

export function heightOf(row: Row, lines: number = lineCount(row)): number {
  return lines * row.lineHeight + 2 * row.padding;
}
