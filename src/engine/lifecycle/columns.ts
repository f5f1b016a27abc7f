import { and, eq, getTableName, not, type SQL, sql } from "drizzle-orm";
import { type BoundRule, isRule } from "../graph/node.ts";
import { resolve } from "../request.ts";
import { notFound } from "../rules/database.ts";
import type { ColumnRule } from "../rules/rule.ts";
import type { DueRule, Run } from "./run.ts";
import { type FieldState, hasValue } from "./state.ts";
import { taken } from "./taken.ts";

// Rules on the author's own columns. Nothing else in the engine runs Drizzle, so this is loaded on first use.

/** A Drizzle SQLite database, over any driver. */
export interface Database {
  all(query: SQL): unknown;
}

export interface ColumnStores {
  readonly db?: (() => Database) | undefined;
  /** Matches the row being edited, which clashes with nothing. */
  readonly editing?: SQL | undefined;
}

const PROBES_A_QUERY = 25;

export async function checkColumns(
  run: Run,
  all: readonly DueRule<BoundRule<ColumnRule>>[],
  stores: ColumnStores,
): Promise<void> {
  const due = all.filter(({ states }) => states.every(({ answer }) => answer !== null));
  if (!due.length) return;
  if (!stores.db)
    throw new Error(`Form "${run.form.slug}" has a rule on a column. Pass the \`db\` that it is in.`);
  const probes: SQL[] = [];
  for (const { bound, states } of due) {
    const { lookup, mustExist } = bound.rule;
    const columns = [lookup.column].flat();
    const equal = columns.map((column, index) => {
      const { answer, value } = states[index] as FieldState;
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
  for (const [index, dueRule] of due.entries()) {
    const { mustExist } = dueRule.bound.rule;
    if (Boolean(answers[index]) === mustExist) continue;
    run.record(
      dueRule,
      mustExist ? notFound(dueRule.states[0] as FieldState, run.request) : taken(dueRule, run),
    );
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
  for (const dueRule of await run.due(rules, hasValue)) run.record(dueRule, taken(dueRule, run));
}
