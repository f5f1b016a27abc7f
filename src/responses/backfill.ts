import { and, between, eq, gt, gte, type SQL, sql } from "drizzle-orm";
import { batch, type Db, type Statement } from "../db/connect.ts";
import { coverage, responses } from "../db/schema/responses.ts";
import type { Answers, Claim } from "../engine/rules/claims.ts";
import { claimsHeldBy, release, take } from "./claims.ts";
import { enrol, firstAfter, idsOf } from "./coverage.ts";
import { claimsFor, type Plan, type Tracked } from "./plan.ts";
import { abortedOn, abortIf, each, listOf } from "./sql.ts";

/** The round trips that may still be spent on catching up. */
export interface Budget {
  trips: number;
}

const PAGE_SIZE = 500;
const PAGES_A_REQUEST = 15;

/** Each round trip writes one page and reads the next, so the first only reads. */
export function requestBudget(): Budget {
  return { trips: PAGES_A_REQUEST + 1 };
}

interface Lag {
  readonly rule: string;
  readonly recipe: string;
  readonly pending: number;
}

export interface Row {
  readonly id: number;
  readonly version: number;
  readonly createdAt: number;
  readonly cancelledAt: number | null;
  readonly answers: Answers;
}

/** The responses from an id on, with only the answers that these rules read. */
export function selectPage(
  db: Db,
  slug: string,
  rules: readonly Tracked[],
  from: SQL,
  size: number,
): Statement {
  const names = listOf(rules.flatMap(({ reads }) => reads));
  const { id, version, createdAt, cancelledAt } = responses;
  const answers = sql`(
    select json_group_object(key, json(answers -> ('$."' || key || '"'))) from json_each(answers) where key in ${names})`;
  return db
    .select({ id, version, createdAt, cancelledAt, answers: answers.mapWith(JSON.parse).as("wanted") })
    .from(responses)
    .where(and(eq(responses.form, slug), gte(id, from)))
    .orderBy(id)
    .limit(size);
}

export function claimsOfPage(
  rules: readonly Tracked[],
  page: readonly Row[],
): (Claim & { holder: number })[] {
  return page
    .filter(({ cancelledAt }) => cancelledAt === null)
    .flatMap((row) => claimsFor(rules, row).map((claim) => ({ ...claim, holder: row.id })));
}

/** Reads the rules that lag, and the first page of responses that one of them lacks. */
function readPage(db: Db, slug: string, rules: readonly Tracked[]): Statement[] {
  const lagging = and(eq(coverage.form, slug), sql`rule in ${idsOf(rules)}`, gt(coverage.pending, 0));
  return [
    db
      .select({ rule: coverage.rule, recipe: coverage.recipe, pending: coverage.pending })
      .from(coverage)
      .where(lagging),
    selectPage(db, slug, rules, sql`(select min(pending) from ${coverage} where ${lagging})`, PAGE_SIZE),
  ];
}

/** Rebuilds the claims of a page, unless it or its rules have changed since they were read. */
function writePage(db: Db, plan: Plan, lags: readonly Lag[], page: readonly Row[]): Statement[] {
  const { slug } = plan;
  const first = Math.min(...lags.map(({ pending }) => pending));
  const last = page.at(-1)?.id ?? first;
  const due = lags.filter(({ pending }) => pending <= last);
  const rules = plan.tracked.filter(({ id }) => due.some(({ rule }) => rule === id));

  // No new id falls within the page and versions only grow, so these two sums show any change to it.
  const versions = page.reduce((sum, { version }) => sum + version, 0);
  const pageChanged = sql`(
    select count(*) != ${page.length} or total(version) != ${versions} from ${responses}
    where ${and(eq(responses.form, slug), between(responses.id, first, last))})`;
  const rulesMoved = sql`exists (select 1 from ${each(due)} lag where not exists (
    select 1 from ${coverage} where form = ${slug} and rule = lag.value ->> 'rule'
      and recipe = lag.value ->> 'recipe' and pending = lag.value ->> 'pending'))`;

  const held = claimsHeldBy(sql`select value from ${each(page.map(({ id }) => id))}`, idsOf(rules));
  return [
    abortIf(db, coverage.form, sql`${pageChanged} or ${rulesMoved}`),
    ...release(db, held),
    ...take(db, slug, claimsOfPage(rules, page), sql`value ->> 'holder'`, held),
    db
      .update(coverage)
      .set({ pending: firstAfter(slug, last) })
      .where(and(eq(coverage.form, slug), sql`rule in ${idsOf(rules)}`)),
  ];
}

/** Gives earlier responses their claims under these rules, and says whether it got to the end. */
export async function backfill(
  db: Db,
  plan: Plan,
  rules: readonly Tracked[],
  budget: Budget,
): Promise<boolean> {
  let writes: Statement[] = [];
  while (budget.trips > 0) {
    budget.trips--;
    try {
      const results = await batch(db, [...writes, enrol(db, plan), ...readPage(db, plan.slug, rules)]);
      const [lags, page] = results.slice(-2) as [Lag[], Row[]];
      if (!lags.length) return true;
      writes = writePage(db, plan, lags, page);
    } catch (error) {
      if (!abortedOn(error, coverage)) throw error;
      writes = [];
    }
  }
  return false;
}
