import type { Node } from "../../engine/graph/node.ts";
import { storedOptions } from "../../engine/lifecycle/original.ts";
import { runWhole } from "../../engine/lifecycle/outcome.ts";
import type { Run } from "../../engine/lifecycle/run.ts";
import { redrawButton } from "../../engine/web/buttons.ts";
import { loadCounts } from "../../engine/web/draw.ts";
import type { Scene } from "../../engine/web/field-view.ts";
import { sectionsOf } from "../../engine/web/form-view.ts";
import { idOf } from "../../engine/web/ids.ts";
import { revealsOf } from "../../engine/web/reveals.ts";
import { formMessageOf } from "../../engine/web/verdict.ts";
import type { ButtonView, FieldView, RowsView } from "../../engine/web/views.ts";
import { fileKeyOf } from "../../responses/answers.ts";
import type { HistoryEntry } from "../../responses/history.ts";
import { filterQuery } from "../inbox/filter.ts";
import { isOvertaken, sealOf } from "./conflicts.ts";
import { BASE, type Draft, runWith, storedDraft, textsOf } from "./draft.ts";
import { answerText, labelOf } from "./history-view.ts";
import { responsePath, sittingOf } from "./opened.ts";
import { retiredAnswers } from "./retired.ts";
import type { Outcome } from "./save.ts";
import { withStatus } from "./status.ts";
import type { AnswerView, ConflictView, EditorView } from "./views.ts";

/** What the fields are drawn from: the stored response, with the pending edits on top. */
export interface Board {
  readonly outcome: Outcome;
  readonly current: Draft;
  readonly scene: Scene;
  readonly history: readonly HistoryEntry[];
  /** The fields that keep the page's text and base. */
  readonly kept: readonly Node[];
}

async function judge({ editing, pending }: Outcome, run: Run): Promise<void> {
  const sitting = sittingOf(editing);
  if (pending.length) await runWhole(run, sitting.visit.stores);
  await loadCounts(sitting, run);
  const { original } = run.cells.mode;
  // A refused list keeps its option that is gone, so that only a person can untick it.
  for (const cell of await run.allCells())
    if (original && cell.problem && !cell.node.options) cell.options = storedOptions(original, cell);
}

export async function boardOf(
  outcome: Outcome,
  history: readonly HistoryEntry[],
  focus?: string,
): Promise<Board> {
  const { editing, page, pending, conflicts } = outcome;
  const { widgets } = editing.desk.hosting.look;
  const current = await storedDraft(editing);
  const kept = [...pending, ...[...conflicts.values()].flat()];
  const run = await runWith(editing, current, page, kept);
  await judge(outcome, run);
  const reveals = revealsOf(editing.form, widgets);
  const scene = { run, widgets, reveals, focus, announced: false, voice: { speaks: () => true } };
  return { outcome, current, scene, history, kept };
}

function conflictView({ outcome, scene, history }: Board, field: Node): ConflictView | undefined {
  const { editing } = outcome;
  const { t } = editing.request;
  const theirs = outcome.conflicts.get(field)?.map(({ name }) => {
    const by = history.findLast((entry) => entry.type === "changed" && entry.field === name)?.by;
    const params = { label: labelOf(editing, name), who: by ?? "" };
    return {
      caption: t(
        by ? "staff.save.changedBy" : by === null ? "staff.save.changedByRespondent" : "staff.save.changed",
        params,
      ),
      text: answerText(editing, name) || t("response.unanswered"),
    };
  });
  return theirs && { id: idOf(scene.run.form, field.name, "conflict"), theirs };
}

async function buttonsOf(
  { outcome, current }: Board,
  field: Node,
  conflict?: ConflictView,
): Promise<ButtonView[]> {
  const { editing } = outcome;
  const { t } = editing.request;
  const discard = `discard:${field.name}`;
  if (conflict) {
    const described = { "aria-describedby": conflict.id };
    const overwrite = `overwrite:${field.name}:${await sealOf(editing, current, field)}`;
    return [
      redrawButton(t("staff.save.overwrite"), overwrite, described),
      redrawButton(t("staff.save.keepTheirs"), discard, described),
    ];
  }
  if (!outcome.pending.includes(field)) return [];
  const label = t("staff.save.undo");
  const named = t("form.summaryItem", { label, message: labelOf(editing, field.name) });
  return [redrawButton(label, discard, { "aria-label": named })];
}

function stateOf({ outcome, current, kept }: Board, field: Node): AnswerView["state"] {
  if (kept.includes(field)) return "pending";
  if (outcome.saved.includes(field)) return "saved";
  return isOvertaken(outcome.page, current, field) ? "overtaken" : undefined;
}

export async function answerView(board: Board, field: Node, view: FieldView | RowsView): Promise<AnswerView> {
  const { outcome, current, scene, kept } = board;
  const { stored, request } = outcome.editing;
  const { name } = field;
  const base = (kept.includes(field) ? outcome.page : current).bases.get(field);
  const conflict = conflictView(board, field);
  // Once a row has gone, the stored texts no longer line up with the rows on the page.
  const shifted =
    (scene.run.cells.input.rows.get(name)?.length ?? 0) < (current.input.rows.get(name)?.length ?? 0);
  const restorable = textsOf(shifted ? scene.run.cells.input : current.input, field);
  return {
    id: idOf(scene.run.form, name, "answer"),
    name,
    field: await withStatus(outcome, scene.run, field, view),
    base: base ? { name: name + BASE, value: base } : undefined,
    stored: base && JSON.stringify(Object.fromEntries(restorable)),
    state: stateOf(board, field),
    conflict,
    buttons: await buttonsOf(board, field, conflict),
    file: fileKeyOf(stored.answers[name])
      ? {
          href: `${responsePath(stored)}/files/${name}`,
          label: request.t("staff.response.download", { name: answerText(outcome.editing, name) }),
        }
      : undefined,
  };
}

export async function editorView(board: Board): Promise<EditorView> {
  const { outcome, scene } = board;
  const { desk, form, stored, request, filter } = outcome.editing;
  const answersOf = (views: readonly (FieldView | RowsView)[]): Promise<AnswerView>[] =>
    views.flatMap((view) => {
      const field = form.nodes.get(view.message.path) as Node;
      return field.type.kind === "password" ? [] : answerView(board, field, view);
    });
  const sections = (await sectionsOf(scene)).map(async ({ heading, fields }) => ({
    heading,
    answers: await Promise.all(answersOf(fields)),
  }));
  return {
    action: responsePath(stored) + filterQuery(filter),
    locale: request.locale,
    multipart: form.fields.some(({ type }) => type.kind === "file"),
    owner: `${desk.member.id}:${stored.id}`,
    sections: await Promise.all(sections),
    message: formMessageOf(scene.run, scene.voice, true),
    retired: await retiredAnswers(outcome.editing, scene.run),
  };
}
