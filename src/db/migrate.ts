import { migrations } from "../generated/migrations.ts";
import { asRejection, brokenConstraint, summariseError } from "../http/failures.ts";
import type { Query } from "./drivers.ts";
import type { Executor } from "./executor.ts";

type Migration = (typeof migrations)[number];

const ledger = "formwright_migrations";
const query = (sql: string, ...params: unknown[]): Query => ({ sql, params });

async function appliedNames(execute: Executor): Promise<unknown[]> {
  try {
    return (await execute([query(`SELECT name FROM ${ledger}`)])).flat(2);
  } catch (error) {
    if (summariseError(error).message.includes("no such table")) return [];
    throw error;
  }
}

/** The ledger entry goes first, so that of several isolates all but one stop there and roll back. */
function steps({ name, statements }: Migration): Query[] {
  const entry = query(`INSERT INTO ${ledger} VALUES (?, ?)`, name, new Date().toISOString());
  return [entry, ...statements.map((statement) => query(statement))];
}

/** Applies what the database lacks, all or nothing. Migrations that only a newer version knows are ignored. */
export async function migrate(execute: Executor, known: readonly Migration[] = migrations): Promise<void> {
  const applied = await appliedNames(execute);
  const pending = known.filter(({ name }) => !applied.includes(name));
  if (pending.length === 0) return;

  try {
    await execute([
      query(
        `CREATE TABLE IF NOT EXISTS ${ledger} (name TEXT PRIMARY KEY NOT NULL, applied_at TEXT NOT NULL)`,
      ),
      ...pending.flatMap(steps),
    ]);
  } catch (error) {
    if (asRejection(error)) throw error;
    // The isolate that won may be of an older version, and have left something to do.
    if (brokenConstraint(error)?.includes(`${ledger}.name`)) return migrate(execute, pending.slice(1));
    const names = pending.map(({ name }) => name).join(", ");
    // Only a root cause is logged, so the driver's words go into the message.
    throw new Error(`Migrating (${names}) failed and changed nothing: ${summariseError(error).message}`);
  }
}
