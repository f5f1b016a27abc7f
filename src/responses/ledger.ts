import { and, eq, sql } from "drizzle-orm";
import type { Db, Statement } from "../db/connect.ts";
import { claims, responses, tallies } from "../db/schema/responses.ts";
import { type Answers, claimId, keyOf, type Ledger } from "../engine/rules/claims.ts";
import { withoutFileKeys } from "./answers.ts";
import { isHeld } from "./claims.ts";
import { CANCELLED, type Plan } from "./plan.ts";
import { each, listOf } from "./sql.ts";
import { readInSync, stillCatchingUp } from "./sync.ts";

/** By rule, then by key. A key that nothing is counted under is absent. */
export type Counts = Map<string, Map<string, number>>;

function selectTallies(db: Db, slug: string, rules: readonly string[]): Statement {
  return db.all(
    sql`select rule, key, used from ${tallies} where form = ${slug} and rule in ${listOf(rules)}`,
  );
}

function toCounts(rules: readonly string[], rows: unknown): Counts {
  const counts: Counts = new Map(rules.map((rule) => [rule, new Map()]));
  for (const [rule, key, used] of rows as [string, string, number][]) counts.get(rule)?.set(key, used);
  return counts;
}

async function readEnforced(db: Db, plan: Plan, statements: readonly Statement[]): Promise<unknown[]> {
  const { complete, results } = await readInSync(db, plan, plan.enforced, statements);
  if (!complete) throw stillCatchingUp(plan);
  return results;
}

export function ledgerOf(db: Db, plan: Plan, except: number | undefined): Ledger {
  return {
    async standing(exclusive, counted) {
      const [clashes, used] = await readEnforced(db, plan, [
        db.all(sql`select wanted.key from ${each(exclusive)} wanted where ${isHeld(plan.slug, except)}`),
        selectTallies(db, plan.slug, counted),
      ]);
      const held = new Set((clashes as number[][]).flat());
      return { held: exclusive.map((_, index) => held.has(index)), used: toCounts(counted, used) };
    },
  };
}

/** A count that is new to a very large form is too low until it has caught up. */
export async function countsOf(db: Db, plan: Plan): Promise<Counts> {
  const counted = plan.tracked.filter(({ id }) => id.startsWith("count:"));
  const rules = [...counted.map(({ id }) => id), CANCELLED];
  const { results } = await readInSync(db, plan, counted, [selectTallies(db, plan.slug, rules)]);
  return toCounts(rules, results[0]);
}

export async function findByUnique(
  db: Db,
  plan: Plan,
  name: string,
  text: string,
): Promise<Answers | undefined> {
  const bound = plan.rules.find(
    ({ rule }) => rule.claim === "unique" && rule.reads.length === 1 && rule.reads[0] === name,
  );
  if (!bound) {
    throw new Error(
      `Form "${plan.slug}" cannot be searched by "${name}". Give it rule.unique("${name}"), on that field alone.`,
    );
  }
  const claim = and(
    eq(claims.form, plan.slug),
    eq(claims.rule, claimId(bound)),
    eq(claims.key, keyOf(bound.reads, { [name]: text })),
    eq(claims.ends, ""),
  );
  // Responses from before the rule may share a value. The first has it.
  const [rows] = await readEnforced(db, plan, [
    db
      .select({ answers: responses.answers })
      .from(responses)
      .where(eq(responses.id, sql`(select min(response_id) from ${claims} where ${claim})`)),
  ]);
  const [found] = rows as { answers: Answers }[];
  return found && withoutFileKeys(found.answers);
}
