import { problem } from "../problem.ts";
import { labelOf, listLabels } from "../rules/compare.ts";
import type { Violation } from "../rules/rule.ts";
import type { DueRule, Run } from "./run.ts";
import type { FieldState } from "./state.ts";

/** What a `unique` rule says, whether it looks in a column or in the app's responses. */
export function taken({ bound, states }: DueRule, run: Run): Violation {
  const own = states.slice(0, bound.rule.targets.length);
  const params = { label: labelOf(own[0] as FieldState, run.request), labels: listLabels(own, run.request) };
  return { problem: problem(own.length > 1 ? "uniqueTogether" : "unique", params) };
}
