export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

// Markup; what XML forbids or (a carriage return) rewrites; and an underscore that would start an escape.
// Excel reads only four-digit escapes, but LibreOffice also reads shorter ones.
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to escape
const UNSAFE = /[&<>"\0-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=[xX][\da-fA-F]{1,4})/g;

/** Escapes text for an element or attribute, with Office's `_xHHHH_` for characters that XML cannot hold. */
export function escapeText(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0).toString(16).toUpperCase();
    return ENTITIES[character] ?? `_x${code.padStart(4, "0")}_`;
  });
}

/** The start of `text`, at most `length` UTF-16 units long and never ending in half a surrogate pair. */
export function truncate(text: string, length: number): string {
  const splitsPair = (text.codePointAt(length - 1) ?? 0) > 0xffff;
  return text.slice(0, splitsPair ? length - 1 : length);
}
