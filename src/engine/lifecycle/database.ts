import { and, eq, getTableName, not, type SQL, sql } from "drizzle-orm";
import { type BoundRule, isRule } from "../graph/node.ts";
import { problem } from "../problem.ts";
import { resolve } from "../request.ts";
import {
  type Answers,
  type Claim,
  claimId,
  type Ledger,
  newClaims,
  type Place,
  placesFor,
} from "../rules/claims.ts";
import { labelOf, listLabels } from "../rules/compare.ts";
import { notFound } from "../rules/database.ts";
import type { ClaimRule, ColumnRule, Fault } from "../rules/rule.ts";
import { type Cell, hasValue } from "./cell.ts";
import type { Occasion, Run } from "./run.ts";

/** A Drizzle SQLite database, over any driver. */
export interface Database {
  all(query: SQL): unknown;
}

/** Where database rules look. Each is opened only if a rule needs it. */
export interface Stores {
  readonly db?: (() => Database) | undefined;
  /** Matches the row being edited, which clashes with nothing. */
  readonly editing?: SQL | undefined;
  readonly ledger?: (() => Ledger) | undefined;
}

const PROBES_A_QUERY = 25;

/** Asks the database, once for each store. A rule waits until the plain rules on its fields have passed. */
export async function checkDatabase(run: Run, rules: readonly BoundRule[], stores: Stores): Promise<void> {
  const clean = (cell: Cell): boolean => cell.status !== "invalid" && !run.findings.has(cell.path);
  const usable = (cell: Cell): boolean => clean(cell) && hasValue(cell);
  const lookups = await run.occasions(
    rules.filter((bound) => isRule(bound, "lookup")),
    usable,
  );
  const columns = await run.occasions(
    rules.filter((bound) => isRule(bound, "column")),
    usable,
  );
  const claims = await run.occasions(
    rules.filter((bound) => isRule(bound, "claim")),
    clean,
  );
  await Promise.all([
    run.judge(lookups),
    checkColumns(run, columns, stores),
    checkClaims(run, claims, stores),
  ]);
}

function taken({ bound, cells }: Occasion, run: Run): Fault {
  const own = cells.slice(0, bound.rule.targets.length);
  const params = { label: labelOf(own[0] as Cell, run.request), labels: listLabels(own, run.request) };
  return { problem: problem(own.length > 1 ? "uniqueTogether" : "unique", params) };
}

async function checkColumns(
  run: Run,
  all: readonly Occasion<BoundRule<ColumnRule>>[],
  stores: Stores,
): Promise<void> {
  const due = all.filter(({ cells }) => cells.every(({ answer }) => answer !== null));
  if (!due.length) return;
  if (!stores.db)
    throw new Error(`Form "${run.form.slug}" has a rule on a column. Pass the \`db\` that it is in.`);
  const probes: SQL[] = [];
  for (const { bound, cells } of due) {
    const { lookup, mustExist } = bound.rule;
    const columns = [lookup.column].flat();
    const equal = columns.map((column, index) => {
      const { answer, value } = cells[index] as Cell;
      // A chosen record's id keeps its own type, which the stored answer does not.
      const wanted = (value as { id?: unknown }).id ?? answer;
      return eq(column, typeof wanted === "string" && lookup.key ? lookup.key(wanted) : wanted);
    });
    const others = stores.editing && !mustExist ? not(sql`coalesce((${stores.editing}), 0)`) : undefined;
    const where = and(...equal, await resolve(run.request, lookup.where), others);
    probes.push(
      sql`exists(select 1 from ${columns[0]?.table} where ${where}) as ${sql.identifier(`p${probes.length}`)}`,
    );
  }
  // D1 binds at most 100 values to a statement, which a rule in many rows can exceed.
  const answers: unknown[] = [];
  for (let start = 0; start < probes.length; start += PROBES_A_QUERY) {
    const query = sql`select ${sql.join(probes.slice(start, start + PROBES_A_QUERY), sql`, `)}`;
    // A driver gives a row as an object or as a list.
    answers.push(...Object.values(((await stores.db().all(query)) as object[])[0] ?? {}));
  }
  for (const [index, occasion] of due.entries()) {
    const { mustExist } = occasion.bound.rule;
    if (Boolean(answers[index]) === mustExist) continue;
    run.record(occasion, mustExist ? notFound(occasion.cells[0] as Cell, run.request) : taken(occasion, run));
  }
}

/** Blames the rule on the column that a unique constraint names, for a clash that a query does not see. */
export async function blameColumn(run: Run, message: string): Promise<void> {
  const named = /UNIQUE constraint failed: ([^:]+)/.exec(message)?.[1]?.trim().split(", ") ?? [];
  const rules = run.form.rules
    .filter((bound) => isRule(bound, "column"))
    .filter(({ rule: { lookup, mustExist } }) => {
      const own = [lookup.column].flat().map(({ table, name }) => `${getTableName(table)}.${name}`);
      return !mustExist && own.every((name) => named.includes(name));
    });
  for (const occasion of await run.occasions(rules, hasValue)) run.record(occasion, taken(occasion, run));
}

export function countedRules(run: Run): BoundRule<ClaimRule>[] {
  return run.form.rules
    .filter((bound) => isRule(bound, "claim"))
    .filter(({ rule }) => rule.claim === "count");
}

/** The counts that a page shows for a rule: that of the whole form, or those of its field's options. */
export function placesShown(bound: BoundRule<ClaimRule>, cell: Cell | undefined): Place[] {
  const [node] = bound.reads;
  const keys = node ? (cell?.options ?? node.fixedOptions ?? []).map(({ id }) => id) : [""];
  return keys.map((key) => ({ rule: claimId(bound), key }));
}

/** Notes the counts in the run, and says which of the exclusive claims are held. */
export async function askLedger(
  run: Run,
  ledger: Ledger,
  exclusive: readonly Claim[],
  counted: readonly Place[],
): Promise<readonly boolean[]> {
  const { held, used } = await ledger.standing(exclusive, counted);
  run.used ??= new Map();
  for (const [index, { rule, key }] of counted.entries())
    run.used.set(rule, (run.used.get(rule) ?? new Map()).set(key, used[index]));
  return held;
}

async function checkClaims(
  run: Run,
  due: readonly Occasion<BoundRule<ClaimRule>>[],
  stores: Stores,
): Promise<void> {
  if (!stores.ledger) return;
  const before = run.cells.mode.original?.answers;
  const wanted = due.flatMap((occasion) => {
    const answers: Answers = Object.fromEntries(
      occasion.cells.map(({ node, answer }) => [node.name, answer]),
    );
    return newClaims(occasion.bound, answers, before).map((claim) => ({ occasion, claim }));
  });
  if (!wanted.length) return;
  const exclusive = wanted.filter(({ occasion }) => occasion.bound.rule.claim !== "count");
  // The counts of options come along whether or not their rules are due, since a refused page shows them.
  const shown = countedRules(run).flatMap((bound) =>
    placesShown(bound, due.find((occasion) => occasion.bound === bound)?.cells[0]),
  );
  const held = await askLedger(
    run,
    stores.ledger(),
    exclusive.map(({ claim }) => claim),
    [...wanted.filter((entry) => !exclusive.includes(entry)).map(({ claim }) => claim), ...shown],
  );

  for (const entry of wanted) {
    const { occasion, claim } = entry;
    const kind = occasion.bound.rule.claim;
    if (kind === "count") {
      if ((await placesLeft(run, occasion.bound, claim.key)) === 0)
        run.record(occasion, full(occasion, claim, run));
    } else if (held[exclusive.indexOf(entry)]) {
      run.record(occasion, kind === "unique" ? taken(occasion, run) : { problem: problem("overlap") });
    }
  }
}

/** `undefined` where there is no limit, or the database has not been asked. */
export async function placesLeft(
  run: Run,
  bound: BoundRule<ClaimRule>,
  key: string,
): Promise<number | undefined> {
  const places = await placesFor(bound.rule, key, run.request);
  const used = run.used?.get(claimId(bound))?.get(key);
  return places === undefined || used === undefined ? undefined : Math.max(0, places - used);
}

function full({ cells: [cell] }: Occasion, { key }: Claim, { request }: Run): Fault {
  if (!cell) return { problem: problem("formFull") };
  const label = cell.options.find(({ id }) => id === key)?.label;
  const option = label ? request.translator.text(label) : (cell.reading?.echo ?? String(cell.answer));
  return { problem: problem("optionFull", { option }) };
}
