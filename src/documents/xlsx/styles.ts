import { escapeText, SPREADSHEET_NAMESPACE, XML_DECLARATION } from "./xml.ts";

/** Positions in the list of cell formats below. A number's is `number` plus its count of decimals. */
export const STYLE = { header: 1, text: 2, multiline: 3, date: 4, time: 5, dateTime: 6, number: 7 };

/** The most decimals that a number format can show. */
export const MAX_DECIMALS = 30;

const TEXT_FORMAT = 49;
const FIRST_CUSTOM_FORMAT = 164;

export function stylesXml(locale: string): string {
  const date = dateFormat(locale);
  const { hour12 } = new Intl.DateTimeFormat(locale, { hour: "numeric" }).resolvedOptions();
  const time = hour12 ? "h:mm AM/PM" : "hh:mm";
  const numbers = Array.from({ length: MAX_DECIMALS + 1 }, (_, decimals) => (0).toFixed(decimals));
  const codes = [date, time, `${date} ${time}`, ...numbers];

  const numberFormats = codes.map(
    (code, index) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${escapeText(code)}"/>`,
  );
  const cellFormats = [
    cellFormat(0),
    cellFormat(TEXT_FORMAT, { header: true, wrap: true }),
    cellFormat(TEXT_FORMAT),
    cellFormat(TEXT_FORMAT, { wrap: true }),
    ...codes.map((_, index) => cellFormat(FIRST_CUSTOM_FORMAT + index)),
  ];
  const font = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
  // Excel reserves the first two fills.
  return `${XML_DECLARATION}<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">
<numFmts count="${numberFormats.length}">${numberFormats.join("")}</numFmts>
<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFEFF1F5"/></patternFill></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${cellFormats.length}">${cellFormats.join("")}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;
}

function cellFormat(numberFormat: number, { header = false, wrap = false } = {}): string {
  const look = header ? 'fontId="1" fillId="2" applyFont="1" applyFill="1"' : 'fontId="0" fillId="0"';
  return `<xf numFmtId="${numberFormat}" ${look} borderId="0" xfId="0" applyNumberFormat="1" applyAlignment="1">
<alignment vertical="top" wrapText="${Number(wrap)}"/></xf>`;
}

/** The locale's order and separators, always with a four-digit year. */
function dateFormat(locale: string): string {
  const codes: Record<string, string> = { year: "yyyy", month: "mm", day: "dd" };
  const options = { calendar: "gregory", year: "numeric", month: "2-digit", day: "2-digit" } as const;
  return new Intl.DateTimeFormat(locale, options)
    .formatToParts(0)
    .map(({ type, value }) => codes[type] ?? `"${value}"`)
    .join("");
}
