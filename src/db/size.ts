import { Rejection } from "../http/failures.ts";
import { formatBytes } from "../i18n/format.ts";
import { onlyReads, type Query } from "./drivers.ts";

// D1 allows 2,000,000 bytes in a string or a row, but only in production. The rest is room for small columns.
const MOST_BYTES = Math.floor(1.9 * 1024 * 1024);
const MOST_BYTES_A_CHARACTER = 3;

function isTooLarge(query: Query): boolean {
  const texts = query.params.filter((param) => typeof param === "string");
  const sum = (size: (text: string) => number): number => texts.reduce((all, text) => all + size(text), 0);
  if (sum(({ length }) => length) * MOST_BYTES_A_CHARACTER <= MOST_BYTES || onlyReads(query)) return false;
  return sum((text) => new TextEncoder().encode(text).length) > MOST_BYTES;
}

/** Refuses a write with a statement whose values would not fit in one row. The same on every database. */
export function requireStorable(queries: readonly Query[]): void {
  if (queries.some(isTooLarge))
    throw new Rejection(413, "notice.tooLarge", { max: formatBytes(MOST_BYTES, "en") });
}
