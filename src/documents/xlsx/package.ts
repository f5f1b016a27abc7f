import type { Sheet } from "../sheet.ts";
import { stylesXml } from "./styles.ts";
import { escapeText, SCHEMAS, SPREADSHEET_NAMESPACE, truncate, XML_DECLARATION } from "./xml.ts";

const OFFICE_RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA_TYPE = "application/vnd.openxmlformats";
const MAX_NAME_LENGTH = 31;

export function worksheetPath(number: number): string {
  return `xl/worksheets/sheet${number}.xml`;
}

/** The files of a workbook, by path, that can be written before its rows. */
export function openingParts({ name, locale }: Sheet): Record<string, string> {
  return {
    "_rels/.rels": relationships([
      [`${OFFICE_RELATIONS}/officeDocument`, "xl/workbook.xml"],
      [`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, "docProps/core.xml"],
    ]),
    "docProps/core.xml": `${XML_DECLARATION}<cp:coreProperties
 xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:title>${escapeText(name)}</dc:title><dc:language>${escapeText(locale)}</dc:language>
</cp:coreProperties>`,
    "xl/styles.xml": stylesXml(locale),
  };
}

/** The files that list the worksheets, whose number is known only after the last row. */
export function closingParts({ name }: Sheet, worksheets: number): Record<string, string> {
  const numbers = Array.from({ length: worksheets }, (_, index) => index + 1);
  const sheets = numbers.map(
    (number) =>
      `<sheet name="${escapeText(tabName(name, number))}" sheetId="${number}" r:id="rId${number}"/>`,
  );
  const override = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${MEDIA_TYPE}-officedocument.spreadsheetml.${type}+xml"/>`;
  return {
    "xl/workbook.xml": `${XML_DECLARATION}<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${OFFICE_RELATIONS}">
<bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ...numbers.map((number) => [`${OFFICE_RELATIONS}/worksheet`, `worksheets/sheet${number}.xml`] as const),
      [`${OFFICE_RELATIONS}/styles`, "styles.xml"],
    ]),
    "[Content_Types].xml": `${XML_DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="${MEDIA_TYPE}-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/docProps/core.xml" ContentType="${MEDIA_TYPE}-package.core-properties+xml"/>
${override("xl/workbook.xml", "sheet.main")}${override("xl/styles.xml", "styles")}
${numbers.map((number) => override(worksheetPath(number), "worksheet")).join("")}
</Types>`,
  };
}

function relationships(links: readonly (readonly [type: string, target: string])[]): string {
  const entries = links.map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${type}" Target="${target}"/>`,
  );
  return `${XML_DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">
${entries.join("")}</Relationships>`;
}

/** A name that Excel accepts for a tab. The workbook's title keeps the name in full. */
function tabName(name: string, number: number): string {
  const suffix = number > 1 ? ` (${number})` : "";
  const allowed = name.replace(/[\s\p{Cc}[\]:*?/\\]+/gu, " ").trim();
  const stem = truncate(allowed, MAX_NAME_LENGTH - suffix.length).replace(/^[' ]+|[' ]+$/g, "") || "Sheet";
  // Excel keeps the name "History" for itself.
  return /^history$/i.test(stem + suffix) ? `${stem} (1)` : stem + suffix;
}
