import type { Entry, Reading } from "../fields/field.ts";
import { type Cell, hasValue } from "../lifecycle/cell.ts";
import { PREVIOUS } from "../lifecycle/input.ts";
import { judge } from "../lifecycle/judge.ts";
import type { Run } from "../lifecycle/run.ts";
import { isProblem } from "../problem.ts";
import { idOf } from "./ids.ts";
import type { PreviousView } from "./views.ts";

function hasPassed(run: Run, cell: Cell): boolean {
  return hasValue(cell) && !run.problemAt(cell);
}

function lastAccepted(run: Run, { node, path }: Cell): Entry[] {
  return node.type.decode(run.cells.input.entries.get(path + PREVIOUS) ?? []);
}

/** What the schema made of an earlier value, since the new one has been through it too. */
async function tidied({ request }: Run, { node }: Cell, reading: Reading): Promise<Reading> {
  const judged = node.settings.schema && (await judge(node, reading, request));
  return judged && !isProblem(judged) ? judged : reading;
}

/** Tells the value-change listeners of those of these fields that have passed with a new value. */
export async function announceChanges(run: Run, cells: readonly Cell[]): Promise<void> {
  const { request } = run;
  for (const cell of cells) {
    const { type, settings, compute } = cell.node;
    if (!settings.onChange || !hasPassed(run, cell)) continue;
    const entries = lastAccepted(run, cell);
    const context = { request, options: cell.options, plain: Boolean(compute) };
    const converted = entries.length ? await type.read(entries, context) : undefined;
    const read = converted && !isProblem(converted) ? await tidied(run, cell, converted) : converted;
    const before =
      read && !isProblem(read) ? read : { value: type.empty?.(), answer: type.empty?.() ?? null };
    if (JSON.stringify(before.answer) === JSON.stringify(cell.answer)) continue;
    await settings.onChange({ field: cell.path, from: before.value, to: cell.value }, request);
  }
}

/** `announced` says that the listeners know of the values in this run. */
export function previousOf(run: Run, cell: Cell, announced: boolean): PreviousView | undefined {
  const { node, path, entries, reading } = cell;
  if (!node.settings.onChange || node.type.kind === "password") return undefined;
  const current = reading?.text === undefined || node.compute ? entries : [reading.text];
  const kept = announced && hasPassed(run, cell) ? current : lastAccepted(run, cell);
  return {
    id: idOf(run.form, path, "previous"),
    name: path + PREVIOUS,
    texts: kept.filter((entry) => typeof entry === "string"),
  };
}
