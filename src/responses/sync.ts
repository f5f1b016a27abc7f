import { sql } from "drizzle-orm";
import { batch, type Db, type Statement } from "../db/connect.ts";
import { coverage, forms } from "../db/schema/responses.ts";
import { type Rejection, unavailable } from "../http/failures.ts";
import { backfill, requestBudget } from "./backfill.ts";
import { enrol, guardCoverage, isBehind } from "./coverage.ts";
import type { Plan, Tracked } from "./plan.ts";
import { digestOf, guardSnapshot, keepDefinition, mergeSnapshot } from "./snapshot.ts";
import { abortedOn } from "./sql.ts";

// Every read and write checks in its own round trip that the database has caught up with the definition,
// so the usual case costs nothing more and an isolate has nothing to remember.

const WRITE_ATTEMPTS = 5;

export function stillCatchingUp({ slug }: Plan): Rejection {
  return unavailable(
    new Error(`Form "${slug}" has changed, and its earlier responses are still being counted`),
  );
}

/** Runs a write atomically, catching up first if it must. Gives the results of `statements`. */
export async function writeInSync(db: Db, plan: Plan, statements: readonly Statement[]): Promise<unknown[]> {
  const digest = await digestOf(plan);
  const guards = [
    guardSnapshot(db, plan, digest),
    keepDefinition(db, plan, digest),
    enrol(db, plan),
    guardCoverage(db, plan),
  ];
  const budget = requestBudget();
  for (let attempt = 0; attempt < WRITE_ATTEMPTS; attempt++) {
    try {
      return (await batch(db, [...guards, ...statements])).slice(guards.length);
    } catch (error) {
      if (abortedOn(error, forms)) await mergeSnapshot(db, plan, digest);
      else if (!abortedOn(error, coverage)) throw error;
      else if (!(await backfill(db, plan, plan.enforced, budget))) break;
    }
  }
  throw stillCatchingUp(plan);
}

/** Reads claims or tallies as they are, and says whether the rules covered every response. */
export async function readOnce(
  db: Db,
  plan: Plan,
  rules: readonly Tracked[],
  statements: readonly Statement[],
): Promise<{ complete: boolean; results: unknown[] }> {
  const [behind, ...results] = await batch(db, [
    db.all(sql`select 1 as behind where ${isBehind(plan.slug, rules)}`),
    ...statements,
  ]);
  return { complete: (behind as unknown[]).length === 0, results };
}

/** The same, but catching up first if it must. */
export async function readInSync(
  db: Db,
  plan: Plan,
  rules: readonly Tracked[],
  statements: readonly Statement[],
): Promise<{ complete: boolean; results: unknown[] }> {
  const first = await readOnce(db, plan, rules, statements);
  if (first.complete) return first;
  await backfill(db, plan, rules, requestBudget());
  return readOnce(db, plan, rules, statements);
}
