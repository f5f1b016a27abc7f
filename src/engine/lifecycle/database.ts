import { type BoundRule, isRule } from "../graph/node.ts";
import { problem } from "../problem.ts";
import { type Claim, type ClaimReader, newClaims, type Place } from "../rules/claims.ts";
import type { ClaimRule } from "../rules/rule.ts";
import type { ColumnStores } from "./columns.ts";
import { answersRead, judgePlaces, placesAsked, placesShown } from "./places.ts";
import type { DueRule, Run } from "./run.ts";
import { type FieldState, hasValue } from "./state.ts";
import { taken } from "./taken.ts";

/** Where database rules look. Each is opened only if a rule needs it. */
export interface Stores extends ColumnStores {
  readonly claims?: (() => ClaimReader) | undefined;
}

/** Asks the database, once for each store. A rule waits until the plain rules on its fields have passed. */
export async function checkDatabase(run: Run, rules: readonly BoundRule[], stores: Stores): Promise<void> {
  const clean = (state: FieldState): boolean => state.status !== "invalid" && !run.findings.has(state.path);
  const usable = (state: FieldState): boolean => clean(state) && hasValue(state);
  const lookups = await run.due(
    rules.filter((bound) => isRule(bound, "lookup")),
    usable,
  );
  const columns = await run.due(
    rules.filter((bound) => isRule(bound, "column")),
    usable,
  );
  const claims = await run.due(
    rules.filter((bound) => isRule(bound, "claim")),
    clean,
  );
  // Loaded before any is asked, because the first refusal to arrive is the one that a field shows.
  const columnRules = columns.length ? await import("./columns.ts") : undefined;
  await Promise.all([
    run.judge(lookups),
    columnRules?.checkColumns(run, columns, stores),
    checkClaims(run, claims, stores),
  ]);
}

export function countedRules(run: Run): BoundRule<ClaimRule>[] {
  return run.form.rules
    .filter((bound) => isRule(bound, "claim"))
    .filter(({ rule }) => rule.claim === "count");
}

/** Notes the counts in the run, and says which of the exclusive claims are held. */
export async function readClaims(
  run: Run,
  claims: ClaimReader,
  exclusive: readonly Claim[],
  counted: readonly Place[],
): Promise<readonly boolean[]> {
  const { held, used } = await claims.standing(exclusive, counted);
  run.used ??= new Map();
  for (const [index, { rule, key }] of counted.entries())
    run.used.set(rule, (run.used.get(rule) ?? new Map()).set(key, used[index]));
  return held;
}

async function checkClaims(
  run: Run,
  due: readonly DueRule<BoundRule<ClaimRule>>[],
  stores: Stores,
): Promise<void> {
  if (!stores.claims) return;
  const before = run.states.mode.original?.answers;
  const counted = due.filter(({ bound }) => bound.rule.claim === "count");
  const exclusive = due
    .filter((dueRule) => !counted.includes(dueRule))
    .flatMap((dueRule) =>
      newClaims(dueRule.bound, answersRead(run, dueRule), before).map((claim) => ({ dueRule, claim })),
    );
  const asked = counted.flatMap((dueRule) => placesAsked(run, dueRule));
  if (!exclusive.length && !asked.length) return;
  // The counts of options come along whether or not their rules are due, since a refused page shows them.
  const shown = countedRules(run).flatMap((bound) =>
    placesShown(bound, due.find((dueRule) => dueRule.bound === bound)?.states),
  );
  const wanted = exclusive.map(({ claim }) => claim);
  const held = await readClaims(run, stores.claims(), wanted, [...asked, ...shown]);

  for (const dueRule of due) {
    if (counted.includes(dueRule)) await judgePlaces(run, dueRule);
    else if (exclusive.some((entry, index) => entry.dueRule === dueRule && held[index]))
      run.record(
        dueRule,
        dueRule.bound.rule.claim === "unique" ? taken(dueRule, run) : { problem: problem("overlap") },
      );
  }
}
