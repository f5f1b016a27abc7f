import { type SQL, sql } from "drizzle-orm";
import { batch, type Db, type Statement } from "../db/connect.ts";
import type { Claim } from "../engine/rules/claims.ts";
import { claimsOfPage, type Row, selectPage } from "./backfill.ts";
import { firstUncovered } from "./coverage.ts";
import type { Plan, Tracked } from "./plan.ts";
import { readOnce, stillCatchingUp } from "./sync.ts";

const MOST_IN_MEMORY = 2000;

/** Reads claims. With `boundary`, only those of responses whose id is below it. */
export type ClaimReads = (boundary?: SQL) => Statement[];

export interface ClaimsRead {
  readonly results: unknown[];
  /** The claims that `results` leaves out, oldest response first. */
  readonly uncovered: readonly (Claim & { readonly holder: number })[];
}

/** For a live check, which must not catch up: the claims that are not stored yet are worked out in memory. */
export async function readWithoutWriting(
  db: Db,
  plan: Plan,
  rules: readonly Tracked[],
  reads: ClaimReads,
): Promise<ClaimsRead> {
  const first = await readOnce(db, plan, rules, reads());
  if (first.complete) return { results: first.results, uncovered: [] };
  const boundary = sql`coalesce(${firstUncovered(plan.slug, rules)}, ${Number.MAX_SAFE_INTEGER})`;
  const [page, ...results] = (await batch(db, [
    selectPage(db, plan.slug, rules, boundary, MOST_IN_MEMORY + 1),
    ...reads(boundary),
  ])) as [Row[], ...unknown[]];
  if (page.length > MOST_IN_MEMORY) throw stillCatchingUp(plan);
  return { results, uncovered: claimsOfPage(rules, page) };
}
