import type { Context } from "hono";
import { type LiveUpdate, liveReply } from "../../../templates/live.tsx";
import type { Posted } from "../../http/body.ts";
import { Rejection } from "../../http/failures.ts";
import { FRAGMENT_HEADERS } from "../../http/headers.ts";
import { markLiveCheck } from "../../http/live-check.ts";
import type { Definition } from "../form.ts";
import type { Node } from "../graph/node.ts";
import { isSilent, type Plan, planFor } from "../graph/plan.ts";
import type { Cell } from "../lifecycle/cell.ts";
import { checkDatabase } from "../lifecycle/database.ts";
import { decode, ROW_MARKER, splitRowKey } from "../lifecycle/input.ts";
import type { Run } from "../lifecycle/run.ts";
import type { RequestScope } from "../request.ts";
import { announceChanges, previousOf } from "./changes.ts";
import { controlOf } from "./control-view.ts";
import { loadCounts, startRun } from "./draw.ts";
import { fullMessageOf } from "./field-view.ts";
import type { Host, Sitting } from "./host.ts";
import { requireOpen } from "./opening.ts";
import { revealsOf } from "./reveals.ts";
import { textAt } from "./submit.ts";
import { formMessageOf, type Voice } from "./verdict.ts";

const REPLY: ResponseInit = { headers: new Headers(FRAGMENT_HEADERS) };

function sourceOf(form: Definition, posted: Posted): { node: Node; row: number | undefined; path: string } {
  const path = textAt(posted, "_field") ?? "";
  const cell = splitRowKey(path);
  const node = form.nodes.get(cell ? `${cell.rows}.${cell.column}` : path);
  if (!node || Boolean(node.parent) !== Boolean(cell)) throw new Rejection(400, "request.unknownField");
  // An unticked box posts nothing, but its row is there.
  if (cell) posted.set(`${cell.rows}.${cell.row}.${ROW_MARKER}`, []);
  return { node, row: cell?.row, path };
}

async function reportedCells({ cells }: Run, plan: Plan, source: Cell): Promise<Cell[]> {
  const reported: Cell[] = [];
  for (const node of plan.reported) {
    if (node.parent && plan.everyRow.has(node)) reported.push(...(await cells.each(node)));
    else reported.push(node === source.node ? source : await cells.get(node, source.row));
  }
  return reported;
}

function voiceFor(source: Cell, posted: Posted): Voice {
  // Fields that show a problem already, and so may go on doing so while they are empty.
  const touched = posted.get("_touched");
  return {
    typing: posted.has("_typing") ? source : undefined,
    speaks: (cell) =>
      !isSilent(cell.node) &&
      (cell === source ||
        cell.entries.length > 0 ||
        cell.node.type.kind === "rows" ||
        (!cell.dropped && touched?.includes(cell.path) === true)),
  };
}

/** Only a control whose content the server decides is ever sent again, and never a box that is typed in. */
function needsRedrawing(run: Run, plan: Plan, cell: Cell, source: Cell): boolean {
  const { node } = cell;
  if (cell !== source && plan.changed.has(node) && (node.compute ?? node.options)) return true;
  return run.used !== undefined && cell.options.length > 0 && run.findings.has(cell.path);
}

/** Answers one field's live check with the messages, and the few controls, that it bears on. */
export async function checkField(
  c: Context,
  host: Host,
  request: RequestScope,
  posted: Posted,
): Promise<Response> {
  markLiveCheck(c);
  const { form, look } = host;
  const { node, row, path } = sourceOf(form, posted);
  const plan = planFor(form, node);
  if (plan.usesDatabase) await host.throttle?.(c, "CHECK_LIMIT");
  const visit = await host.visit(c);
  if (!visit) return c.notFound();
  if (form.opens ?? form.closes) await requireOpen(form, request);

  const sitting: Sitting = { host, request, visit, id: undefined };
  const run = await startRun(sitting, decode(form, posted), { live: true, drops: (other) => other !== path });
  const source = await run.cells.get(node, row);
  if (plan.rules.length) await run.applyRules(plan.rules);
  if (plan.usesDatabase) await checkDatabase(run, plan.rules, visit.stores);

  const voice = voiceFor(source, posted);
  const updates: LiveUpdate[] = [];
  for (const cell of await reportedCells(run, plan, source)) {
    const message = await fullMessageOf(run, cell, voice);
    const announces =
      cell.node.settings.onChange && !voice.typing && plan.changed.has(cell.node) && voice.speaks(cell);
    if (announces) await announceChanges(run, [cell]);
    const redraws = needsRedrawing(run, plan, cell, source);
    if (redraws && cell.options.length) await loadCounts(sitting, run, cell.node);
    const canvas = redraws && { run, widgets: look.widgets, reveals: revealsOf(form, look.widgets) };
    updates.push({
      message,
      control: canvas ? await controlOf(canvas, cell, message) : undefined,
      previous: announces ? previousOf(run, cell, true) : undefined,
    });
  }
  if (plan.reportsForm) updates.push({ message: formMessageOf(run, voice, true) });
  return new Response(await liveReply(updates), REPLY);
}
