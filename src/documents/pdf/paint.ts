import { ops, type PDFPage, PdfString } from "@libpdf/core";
import type { Printout } from "../printout.ts";
import type { PlacedRow } from "./pages.ts";
import { MARGIN, type Paper } from "./paper.ts";
import { heightOf, type TextBox } from "./row.ts";
import { accentColour, type Colour, HAIRLINE, SHADE, STYLES } from "./styles.ts";
import { NO_BREAK_SPACE, wrap } from "./text.ts";
import type { Typeface } from "./typeface.ts";

interface PageSetting {
  printout: Printout;
  paper: Paper;
  typeface: Typeface;
  pageLabel: string;
}

const BAND_HEIGHT = 8;
const FOOTER_BASELINE = 40;
const FOOTER_GUTTER = 24;
const RENDER_MODE = { fill: 0, fillAndStroke: 2 } as const;

/** Draws one page: the accent band, its rows and the footer. */
export function paintPage(page: PDFPage, rows: readonly PlacedRow[], setting: PageSetting): void {
  const { paper, typeface } = setting;
  const accent = accentColour(setting.printout.accent);
  const fontNames = {
    regular: page.registerFont(typeface.regular.source),
    bold: page.registerFont(typeface.bold.source),
  };
  // Drawn in one call, since the library makes a content stream for each.
  const operators: Parameters<PDFPage["drawOperators"]>[0] = [];

  function rectangle(colour: Colour, x: number, y: number, width: number, height: number): void {
    operators.push(ops.setNonStrokingRGB(...colour), ops.rectangle(x, y, width, height), ops.fill());
  }

  function text({ lines, style, x, alignRight }: TextBox, baseline: number, lineHeight: number): void {
    const font = typeface[style.weight];
    const stroke = font.stroke * style.size;
    operators.push(
      ops.beginText(),
      ops.setFont(`/${fontNames[style.weight]}`, style.size),
      ops.setNonStrokingRGB(...style.colour),
      ops.setCharSpacing(stroke),
      ops.setTextRenderMode(stroke > 0 ? RENDER_MODE.fillAndStroke : RENDER_MODE.fill),
    );
    if (stroke > 0) operators.push(ops.setStrokingRGB(...style.colour), ops.setLineWidth(stroke));
    for (const [index, line] of lines.entries()) {
      if (!line) continue;
      const left = MARGIN.side + x - (alignRight ? font.widthOf(line) * style.size : 0);
      operators.push(
        ops.setTextMatrix(1, 0, 0, 1, left, baseline - index * lineHeight),
        // Once lines are broken, a plain space looks the same and is what people search for.
        ops.showText(PdfString.fromBytes(font.encode(line.replaceAll(NO_BREAK_SPACE, " ")))),
      );
    }
    operators.push(ops.endText());
  }

  rectangle(accent, 0, paper.height - BAND_HEIGHT, paper.width, BAND_HEIGHT);
  for (const { row, top } of rows) {
    const upper = paper.height - MARGIN.top - top;
    const lower = upper - heightOf(row);
    if (row.shaded) rectangle(SHADE, MARGIN.side, lower, paper.textWidth, upper - lower);
    if (row.rule === "accent") rectangle(accent, MARGIN.side, lower, paper.textWidth, 1);
    if (row.rule === "hairline") rectangle(HAIRLINE, MARGIN.side, lower, paper.textWidth, 0.5);
    for (const box of row.boxes) text(box, upper - row.padding - row.lineHeight * 0.75, row.lineHeight);
  }
  for (const box of footer(setting)) text(box, FOOTER_BASELINE, 0);
  page.drawOperators(operators);
}

/** Names the document on every sheet, cut short if need be: the first page has the names in full. */
function footer({ printout, paper, typeface, pageLabel }: PageSetting): TextBox[] {
  const style = STYLES.footer;
  const { widthOf } = typeface[style.weight];
  const oneLine = (text: string, width: number): string => {
    const [first = "", ...rest] = wrap(typeface.printable(text), width / style.size, widthOf);
    return rest.length > 0 ? `${first}…` : first;
  };
  const label = oneLine(pageLabel, paper.textWidth / 2);
  const room = paper.textWidth - widthOf(label) * style.size - FOOTER_GUTTER;
  const name = oneLine([printout.site, printout.title].filter(Boolean).join(" · "), room);
  return [
    { lines: [name], style, x: 0 },
    { lines: [label], style, x: paper.textWidth, alignRight: true },
  ];
}
