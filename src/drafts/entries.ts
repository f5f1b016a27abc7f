import { isWaiting, keptFile } from "../engine/files/kept.ts";
import type { Node } from "../engine/graph/node.ts";
import { pathOf } from "../engine/graph/node.ts";
import { isStored } from "../engine/kinds/kind.ts";
import type { Input } from "../engine/lifecycle/input.ts";
import {
  decode,
  PREVIOUS,
  ROW_MARKER,
  rowsOf,
  splitRowKey,
  translateInput,
} from "../engine/lifecycle/input.ts";
import type { FormContext } from "../engine/web/endpoint.ts";

/** One field's entries as they were typed, by control name. */
export interface KeptField {
  readonly locale: string;
  readonly entries: Readonly<Record<string, readonly string[]>>;
  /** The person went on from its page with these entries. */
  readonly done: boolean;
  /** For prose that is kept with the response: the text that they were shown. */
  readonly text?: string | undefined;
}

/** A draft's `data`. It is a stored format. */
export interface DraftData {
  /** Where the form is served. The draft opens nowhere else. */
  readonly path: string;
  /** By field name, so that fields can move between pages. */
  readonly fields?: Readonly<Record<string, KeptField>>;
  /** Tells it from an earlier draft under the same token, as a page that was left open can start another. */
  readonly id?: string;
  /** The slugs of the pages that have been counted. */
  readonly reached?: readonly string[];
  /** The version of the response that it changes. */
  readonly version?: string | undefined;
  /** What the script knows the entries of the starting page by. */
  readonly mark?: string | undefined;
  /** When it was sent, or sending began, and where that led. */
  readonly at?: number;
  readonly location?: string | undefined;
}

export function agreedText({ type, settings }: Node): string | undefined {
  return isStored(type.kind) ? settings.text?.source : undefined;
}

/** The name of the field outside rows that an entry belongs to. */
function ownerOf(key: string): string {
  const [path = ""] = key.split(":");
  return splitRowKey(path)?.rows ?? path;
}

/** `input` with these fields taken from `source`. */
export function withFields(input: Input, source: Input, fields: readonly Node[]): Input {
  const names = new Set(fields.map(({ name }) => name));
  const merged = <Value>(
    own: ReadonlyMap<string, Value>,
    other: ReadonlyMap<string, Value>,
  ): Map<string, Value> =>
    new Map([
      ...[...own].filter(([key]) => !names.has(ownerOf(key))),
      ...[...other].filter(([key]) => names.has(ownerOf(key))),
    ]);
  return { entries: merged(input.entries, source.entries), rows: merged(input.rows, source.rows) };
}

/** A field's entries, with those that mark its rows. A password has none. */
export function entriesOf(input: Input, field: Node): [string, readonly string[]][] {
  const paths = rowsOf(input, field.type.kind.repeats ? field : undefined).flatMap((row) =>
    row === undefined ? field.name : field.columns.map((column) => pathOf(column, row)),
  );
  const markers = (input.rows.get(field.name) ?? []).map((row): [string, string[]] => [
    `${field.name}.${row}.${ROW_MARKER}`,
    [""],
  ]);
  if (field.type.kind.secret) return [];
  return paths
    .flatMap((path) => [path, path + PREVIOUS])
    .map((key): [string, readonly string[]] => [
      key,
      (input.entries.get(key) ?? []).filter((entry) => typeof entry === "string"),
    ])
    .filter(([, texts]) => texts.length > 0)
    .concat(markers);
}

/** `start` with a draft's entries over it, each rewritten from the locale that it was typed in. */
export async function withKept(
  { endpoint, request }: FormContext,
  start: Input,
  { fields = {} }: DraftData,
): Promise<Input> {
  const { form, languages } = endpoint;
  // A deploy may have turned a field for files into one for text.
  const fits = ({ name, type }: Node): boolean =>
    Boolean(type.kind.upload) || !fields[name]?.entries[name]?.some(keptFile);
  const kept = form.fields.filter((node) => Object.hasOwn(fields, node.name) && fits(node));
  let input = start;
  for (const [locale = "", nodes] of Map.groupBy(kept, ({ name }) => fields[name]?.locale)) {
    const typed = decode(
      form,
      new Map(nodes.flatMap(({ name }) => Object.entries(fields[name]?.entries ?? {}))),
    );
    const translated =
      locale === request.locale
        ? typed
        : await translateInput(form, typed, await languages.scope(request.c, locale), request);
    input = withFields(input, translated, nodes);
  }
  return input;
}

export function waitingIdsIn({ fields = {} }: DraftData): string[] {
  const entries = Object.values(fields).flatMap((field) => Object.values(field.entries).flat());
  return entries.map(keptFile).flatMap((kept) => (kept && isWaiting(kept) ? kept.id : []));
}
