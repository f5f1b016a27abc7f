import type { Entry } from "../fields/field.ts";
import { type Cell, hasValue } from "../lifecycle/cell.ts";
import { PREVIOUS } from "../lifecycle/input.ts";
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

/** Tells the value-change listeners of those of these fields that have passed with a new value. */
export async function announceChanges(run: Run, cells: readonly Cell[]): Promise<void> {
  const { request } = run;
  for (const cell of cells) {
    const { type, settings, compute } = cell.node;
    if (!settings.onChange || !hasPassed(run, cell)) continue;
    const entries = lastAccepted(run, cell);
    const context = { request, options: cell.options, plain: Boolean(compute) };
    const read = entries.length ? await type.read(entries, context) : undefined;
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
  // The display form is that of the value after its schema, which is what the listener was told.
  const current = reading?.text === undefined || node.compute ? entries : [reading.text];
  const kept = announced && hasPassed(run, cell) ? current : lastAccepted(run, cell);
  return {
    id: idOf(run.form, path, "previous"),
    name: path + PREVIOUS,
    texts: kept.filter((entry) => typeof entry === "string"),
  };
}
