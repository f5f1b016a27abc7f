import type { Context } from "hono";
import { CellEditor } from "../../../templates/staff/response/cell-editor.tsx";
import type { Node } from "../../engine/graph/node.ts";
import { errorsOf } from "../../engine/lifecycle/outcome.ts";
import { fieldView } from "../../engine/web/field-view.ts";
import { formMessageOf } from "../../engine/web/verdict.ts";
import { Rejection } from "../../http/failures.ts";
import { FRAGMENT_HEADERS } from "../../http/headers.ts";
import { filterQuery } from "../inbox/filter.ts";
import { isEditableInPlace } from "./editable.ts";
import { answerView, boardOf } from "./editor-view.ts";
import { answerText, labelOf } from "./history-view.ts";
import { type Editing, responsePath } from "./opened.ts";
import type { Outcome } from "./save.ts";

export function cellField({ form }: Editing, name: string): Node {
  if (!isEditableInPlace(form, name)) throw new Rejection(404, "staff.response.notInPlace");
  return form.nodes.get(name) as Node;
}

/** One field's editor, for a cell of the inbox. */
export async function showCell(c: Context, outcome: Outcome, field: Node): Promise<Response> {
  const { editing, pending, conflicts } = outcome;
  const { desk, stored, request, filter } = editing;
  const board = await boardOf(outcome, conflicts.size ? (await desk.store.history(stored.id)).entries : []);
  const { scene } = board;
  const errors = await errorsOf(scene.run);
  // Ids are made from the slug, and one table can have the same field open in several rows.
  Object.assign(scene.run, { form: { ...editing.form, slug: `${stored.form}-${stored.id}` } });

  // A rule's message may belong to another field, which has no place of its own here.
  const elsewhere = errors.flatMap(({ field: name, message }) => {
    if (name === field.name) return [];
    return name ? request.t("form.summaryItem", { label: labelOf(editing, name), message }) : message;
  });
  const path = responsePath(stored);
  const editor = CellEditor({
    t: request.t,
    action: `${path}/cells/${field.name}${filterQuery(filter)}`,
    locale: request.locale,
    owner: `${desk.member.id}:${stored.id}:${field.name}`,
    answer: await answerView(board, field, await fieldView(scene, await scene.run.cells.get(field))),
    text: answerText(editing, field.name),
    message: {
      ...formMessageOf(scene.run, scene.voice, true),
      state: elsewhere.length ? "error" : "idle",
      text: elsewhere.join("\n"),
    },
    page: pending.length ? path + filterQuery(filter) : undefined,
  });
  return c.html(editor, conflicts.size ? 409 : pending.length ? 422 : 200, FRAGMENT_HEADERS);
}
