import type { MessageState, MessageView } from "../../../templates/views.ts";
import { awaitsSubmit } from "../graph/check-plan.ts";
import { sourceOf, wording } from "../lifecycle/outcome.ts";
import { type Finding, FORM, type Run } from "../lifecycle/run.ts";
import type { FieldState } from "../lifecycle/state.ts";
import type { Problem } from "../problem.ts";
import { unkeptOf, uploadsAtOnce } from "./attachments.ts";
import { idOf } from "./ids.ts";

/** Which verdicts a page or a live reply says aloud. */
export interface Feedback {
  shows(state: FieldState): boolean;
  /** The field that someone is still typing in. */
  readonly typing?: FieldState | undefined;
  /** The page is replaced whole, so the browser forgets the files that were chosen. */
  readonly dropsFiles?: boolean | undefined;
  /** Accepted files wait on the server. */
  readonly filesWait?: boolean | undefined;
  /** By control: the names of the files that were chosen before a reload, and are still to be attached again. */
  readonly lostFiles?: ReadonlyMap<string, string> | undefined;
}

/** Whether typing on in the field at hand may put this right. */
function isCurable(problem: Problem, typing: FieldState): boolean {
  const text = String(typing.entries[0]);
  return problem.incomplete || (typing.reading !== undefined && typing.node.type.mayGrow?.(text) === true);
}

function severityOf(
  problem: Problem,
  finding: Finding | undefined,
  state: FieldState | undefined,
  feedback: Feedback,
): MessageState {
  const { typing } = feedback;
  const concerns = typing && (state === typing || finding?.reads.includes(typing.node));
  return concerns && isCurable(problem, typing) ? "incomplete" : "error";
}

function accepted(
  { form, request, states }: Run,
  state: FieldState,
  feedback: Feedback,
): Partial<MessageView> {
  const { node, reading, entries, answer } = state;
  const { kind } = node.type;
  if (!node.type.reread && !kind.upload) return { state: "ok", value: kind.order && String(answer) };
  // Saying how the entry was read is still true, but "Looks good" may not be.
  if (states.mode.live && !reading?.echo && !node.compute && awaitsSubmit(form, node)) return {};
  const rewrites = !node.compute && state !== feedback.typing && !kind.secret;
  return {
    state: "ok",
    text: reading?.echo ?? (node.compute ? (reading?.text ?? String(answer)) : request.t("form.accepted")),
    foreign: reading?.echo || node.compute ? undefined : request.translator.foreign("form.accepted"),
    value: kind.order ? String(answer) : undefined,
    display: rewrites && reading?.text !== entries[0] ? reading?.text : undefined,
  };
}

export function messageOf(run: Run, state: FieldState, feedback: Feedback): MessageView {
  const { path, node, status } = state;
  const id = idOf(run.form, path, "message");
  const idle: MessageView = { id, path, state: "idle", text: "", foreign: undefined };
  if (status === "hidden") return { ...idle, hidden: true };
  const lost = feedback.lostFiles?.get(path);
  if (lost) return { ...idle, state: "error", text: run.request.t("fileAgain", { name: lost }) };
  const problem = run.problemAt(state);
  const isDropped = feedback.dropsFiles || (feedback.filesWait && uploadsAtOnce(node));
  const losesFile = isDropped && state.entries.some((entry) => entry instanceof File);
  // A file that is refused is not in the page any more, so that is always said. That more are needed can wait.
  if (!feedback.shows(state) && !(losesFile && !problem?.incomplete)) return idle;
  const [unkept] = isDropped && !problem ? unkeptOf(state) : [];
  if (unkept) {
    const code = feedback.filesWait && !run.states.mode.tolerant ? "fileNotKept" : "fileAgain";
    return { ...idle, state: "error", text: run.request.t(code, { name: unkept.answer.name }) };
  }
  const note = !problem && run.notes.get(path);
  if (note)
    return {
      ...idle,
      ...accepted(run, state, feedback),
      state: "ok",
      note: true,
      text: wording(note, node, run.request),
    };
  if (!problem) return status === "ok" ? { ...idle, ...accepted(run, state, feedback) } : idle;
  const finding = state.problem ? undefined : run.findings.get(path)?.[0];
  return {
    ...idle,
    state: severityOf(problem, finding, state, feedback),
    text: wording(problem, node, run.request),
    foreign: run.request.translator.foreign(sourceOf(problem, node)),
  };
}

/** What is wrong with the form as a whole. */
export function formMessageOf(run: Run, feedback: Feedback, shows: boolean): MessageView {
  const findings = (shows && run.findings.get(FORM)) || [];
  const severities = findings.map((finding) => severityOf(finding.problem, finding, undefined, feedback));
  return {
    id: idOf(run.form, FORM, "message"),
    path: FORM,
    state: severities.includes("error") ? "error" : (severities[0] ?? "idle"),
    text: [...new Set(findings.map(({ problem }) => wording(problem, undefined, run.request)))].join("\n"),
    foreign: findings[0] && run.request.translator.foreign(sourceOf(findings[0].problem, undefined)),
  };
}
