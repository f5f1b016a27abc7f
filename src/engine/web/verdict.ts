import { awaitsSubmit } from "../graph/plan.ts";
import type { Cell } from "../lifecycle/cell.ts";
import { wording } from "../lifecycle/outcome.ts";
import { type Finding, FORM, type Run } from "../lifecycle/run.ts";
import type { Problem } from "../problem.ts";
import { isNumeric, isTemporal } from "../rules/compare.ts";
import { idOf } from "./ids.ts";
import type { MessageView, State } from "./views.ts";

/** Which verdicts a page or a live reply says aloud. */
export interface Voice {
  speaks(cell: Cell): boolean;
  /** The field that someone is still typing in. */
  readonly typing?: Cell | undefined;
  /** The page is replaced whole, so the browser forgets the files that were chosen. */
  readonly dropsFiles?: boolean | undefined;
}

/** Whether typing on in the field at hand may put this right. */
function isCurable(problem: Problem, typing: Cell): boolean {
  const text = String(typing.entries[0]);
  return problem.incomplete || (typing.reading !== undefined && typing.node.type.mayGrow?.(text) === true);
}

function stateOf(
  problem: Problem,
  finding: Finding | undefined,
  cell: Cell | undefined,
  voice: Voice,
): State {
  const { typing } = voice;
  const concerns = typing && (cell === typing || finding?.reads.includes(typing.node));
  return concerns && isCurable(problem, typing) ? "incomplete" : "error";
}

function accepted({ form, request, cells }: Run, cell: Cell, voice: Voice): Partial<MessageView> {
  const { node, reading, entries, value, answer } = cell;
  const { kind } = node.type;
  if (value instanceof File && voice.dropsFiles)
    return { state: "error", text: request.t("fileAgain", { name: value.name }) };
  if (!node.type.reread && kind !== "file") return { state: "ok" };
  // Saying how the entry was read is still true, but "Looks good" may not be.
  if (cells.mode.live && !reading?.echo && !node.compute && awaitsSubmit(form, node)) return {};
  const rewrites = !node.compute && cell !== voice.typing && kind !== "password";
  return {
    state: "ok",
    text: reading?.echo ?? (node.compute ? (reading?.text ?? String(answer)) : request.t("form.accepted")),
    value: isNumeric(kind) || isTemporal(kind) ? String(answer) : undefined,
    display: rewrites && reading?.text !== entries[0] ? reading?.text : undefined,
  };
}

export function messageOf(run: Run, cell: Cell, voice: Voice): MessageView {
  const { path, node, status } = cell;
  const idle = { id: idOf(run.form, path, "message"), path, state: "idle", text: "" } as const;
  if (status === "hidden") return { ...idle, hidden: true };
  const problem = run.problemAt(cell);
  const losesFile = voice.dropsFiles && cell.entries[0] instanceof File;
  if (!voice.speaks(cell) && !losesFile) return idle;
  if (!problem) return status === "ok" ? { ...idle, ...accepted(run, cell, voice) } : idle;
  const finding = cell.problem ? undefined : run.findings.get(path)?.[0];
  return {
    ...idle,
    state: stateOf(problem, finding, cell, voice),
    text: wording(problem, node, run.request),
  };
}

/** What is wrong with the form as a whole. */
export function formMessageOf(run: Run, voice: Voice, speaks: boolean): MessageView {
  const findings = (speaks && run.findings.get(FORM)) || [];
  const states = findings.map((finding) => stateOf(finding.problem, finding, undefined, voice));
  return {
    id: idOf(run.form, FORM, "message"),
    path: FORM,
    state: states.includes("error") ? "error" : (states[0] ?? "idle"),
    text: [...new Set(findings.map(({ problem }) => wording(problem, undefined, run.request)))].join("\n"),
  };
}
