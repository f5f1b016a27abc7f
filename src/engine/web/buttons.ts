import { Rejection } from "../../http/failures.ts";
import { matchLocale, rememberLocale } from "../../i18n/locales.ts";
import { type Node, pathOf } from "../graph/node.ts";
import { hasControl } from "../kinds/kind.ts";
import { fillRows, type Input, keepRows, nodeAt, translateInput } from "../lifecycle/input.ts";
import { type RequestScope, resolve } from "../request.ts";
import { detach } from "./attachments.ts";
import type { FormContext } from "./endpoint.ts";

/** The page after one of the engine's own buttons. */
export interface Redrawn {
  readonly input: Input;
  readonly request: RequestScope;
  readonly focus?: string | undefined;
}

/** The first control of a row, or the Add button where there is no row. */
function rowFocus(rows: Node, row: number): string {
  const column = rows.columns.find(
    ({ type, compute, when }) => hasControl(type.kind) && !compute && when.length === rows.when.length,
  );
  return row >= 0 && column ? pathOf(column, row) : rows.name;
}

async function changeRows(node: Node, removed: string | undefined, page: Redrawn): Promise<Redrawn> {
  const { input, request } = page;
  const rows = input.rows.get(node.name) ?? [];
  if (removed === undefined) {
    const count = Math.min(rows.length + 1, Number(await resolve(request, node.settings.max)));
    return { request, input: await fillRows(input, node, count, request), focus: rowFocus(node, count - 1) };
  }
  const mayRemove = rows.length > Number(await resolve(request, node.settings.min));
  const kept = rows.filter((row) => !mayRemove || String(row) !== removed);
  const focus = rowFocus(node, Math.min(Number(removed), kept.length - 1));
  return { request, input: keepRows(input, node, kept), focus };
}

/** Adds or removes a row or a file, changes the language, or just brings the page up to date. */
export async function pressButton(
  { endpoint, request }: FormContext,
  input: Input,
  value: string,
): Promise<Redrawn> {
  const [verb, subject = "", file] = value.split(":");
  if (verb === "update") return { input, request };
  if ((verb === "attach" || verb === "detach") && nodeAt(endpoint.form, subject)?.type.kind.upload)
    return { input: detach(input, subject, file), request, focus: subject };

  const locale = verb === "lang" && matchLocale(subject, endpoint.languages.locales);
  if (locale) {
    rememberLocale(request.c, locale);
    const translated = await endpoint.languages.scope(request.c, locale);
    return { input: await translateInput(endpoint.form, input, request, translated), request: translated };
  }

  const [, name = "", row] = /^(.*?)(?:\.(\d+))?$/.exec(subject) ?? [];
  const node = endpoint.form.nodes.get(name);
  if (node?.type.kind.repeats && verb === (row === undefined ? "add" : "remove"))
    return changeRows(node, row, { input, request });
  throw new Rejection(400, "request.unknownAction");
}
