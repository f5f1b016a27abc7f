import type { Context } from "hono";
import { type LiveUpdate, liveMessage, liveReply } from "../../../templates/live.tsx";
import type { Posted } from "../../http/body.ts";
import { Rejection } from "../../http/failures.ts";
import { FRAGMENT_HEADERS } from "../../http/headers.ts";
import { markLiveCheck } from "../../http/live-check.ts";
import type { Definition } from "../form.ts";
import { type CheckPlan, isSilent, planFor } from "../graph/check-plan.ts";
import type { Node } from "../graph/node.ts";
import { hasControl } from "../kinds/kind.ts";
import { checkDatabase } from "../lifecycle/database.ts";
import { decode, nodeAt, ROW_MARKER, splitRowKey } from "../lifecycle/input.ts";
import type { Run } from "../lifecycle/run.ts";
import type { FieldState } from "../lifecycle/state.ts";
import type { RequestScope } from "../request.ts";
import { announceChanges, previousOf } from "./changes.ts";
import { controlOf } from "./control-view.ts";
import { ownPath } from "./document.ts";
import { loadCounts, startRun } from "./draw.ts";
import { addEarlier } from "./earlier.ts";
import type { Endpoint, FormContext } from "./endpoint.ts";
import { fullMessageOf } from "./field-view.ts";
import { requireOpen } from "./opening.ts";
import { revealsOf } from "./reveals.ts";
import { searchOptions } from "./search.ts";
import { textAt } from "./submit.ts";
import { type Feedback, formMessageOf, messageOf } from "./verdict.ts";

const REPLY: ResponseInit = { headers: new Headers(FRAGMENT_HEADERS) };

/** The control that a check or a search is about. */
export function controlAt(
  form: Definition,
  posted: Posted,
): { node: Node; row: number | undefined; path: string } {
  const path = textAt(posted, "_field") ?? "";
  const inRow = splitRowKey(path);
  const node = nodeAt(form, path);
  if (!node || Boolean(node.parent) !== Boolean(inRow)) throw new Rejection(400, "request.unknownField");
  // An unticked box posts nothing, but its row is there.
  if (inRow) posted.set(`${inRow.rows}.${inRow.row}.${ROW_MARKER}`, []);
  return { node, row: inRow?.row, path };
}

async function reportedStates({ states }: Run, plan: CheckPlan, source: FieldState): Promise<FieldState[]> {
  const reported: FieldState[] = [];
  for (const node of plan.reported) {
    if (node.parent && plan.everyRow.has(node)) reported.push(...(await states.each(node)));
    else reported.push(node === source.node ? source : await states.get(node, source.row));
  }
  return reported;
}

function feedbackFor(source: FieldState, posted: Posted): Feedback {
  // Fields that show a problem already, and so may go on doing so while they are empty.
  const touched = posted.get("_touched");
  return {
    typing: posted.has("_typing") ? source : undefined,
    shows: (state) =>
      !isSilent(state.node) &&
      (state === source ||
        state.entries.length > 0 ||
        !hasControl(state.node.type.kind) ||
        (!state.dropped && touched?.includes(state.path) === true)),
  };
}

/** Only a control whose content the server decides is ever sent again, and never a box that is typed in. */
function needsRedrawing(run: Run, plan: CheckPlan, state: FieldState, source: FieldState): boolean {
  const { node } = state;
  if (state !== source && plan.changed.has(node) && (node.compute ?? node.options)) return true;
  return (
    !node.searchable && run.used !== undefined && state.options.length > 0 && run.findings.has(state.path)
  );
}

/** Answers one field's live check with the messages, and the few controls, that it bears on. */
export async function checkField(
  c: Context,
  endpoint: Endpoint,
  request: RequestScope,
  posted: Posted,
): Promise<Response> {
  markLiveCheck(c);
  const { form, appearance } = endpoint;
  const { node, row, path } = controlAt(form, posted);
  const plan = planFor(form, node);
  if (node.page) addEarlier(posted);
  if (plan.usesDatabase || endpoint.loadsRecord) await endpoint.throttle?.(c, "CHECK_LIMIT");
  const backend = await endpoint.backend(c);
  if (!backend) return c.notFound();
  if (form.opens ?? form.closes) await requireOpen(form, request);

  const context: FormContext = { endpoint, request, backend, id: undefined };
  const run = await startRun(context, decode(form, posted), { live: true, drops: (other) => other !== path });
  if (posted.has("_search")) return searchOptions(run, node, row, textAt(posted, "_search") ?? "");
  const source = await run.states.get(node, row);
  const feedback = feedbackFor(source, posted);
  if (plan.alone) return new Response(liveMessage(messageOf(run, source, feedback)), REPLY);

  if (plan.rules.length) await run.applyRules(plan.rules);
  if (plan.usesDatabase) await checkDatabase(run, plan.rules, backend.stores);

  const updates: LiveUpdate[] = [];
  for (const state of await reportedStates(run, plan, source)) {
    const message = await fullMessageOf(run, state, feedback);
    const announces =
      state.node.settings.onChange &&
      !feedback.typing &&
      plan.changed.has(state.node) &&
      feedback.shows(state);
    if (announces) await announceChanges(run, [state]);
    const redraws = needsRedrawing(run, plan, state, source);
    if (redraws && state.options.length) await loadCounts(context, run, state.node);
    const drawn = redraws && {
      run,
      widgets: appearance.widgets,
      reveals: revealsOf(form, appearance.widgets, node.page),
      searchUrl: ownPath(c) + new URL(c.req.url).search,
    };
    updates.push({
      message,
      control: drawn ? await controlOf(drawn, state, message) : undefined,
      previous: announces ? previousOf(run, state, true) : undefined,
    });
  }
  if (plan.reportsForm) updates.push({ message: formMessageOf(run, feedback, true) });
  return new Response(await liveReply(updates), REPLY);
}
