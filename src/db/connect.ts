import type { BatchItem } from "drizzle-orm/batch";
import { drizzle, type SqliteRemoteDatabase } from "drizzle-orm/sqlite-proxy";
import type { Bindings } from "./bindings.ts";
import { type Executor, executor } from "./executor.ts";
import { migrate } from "./migrate.ts";

/**
 * Drizzle over D1 or libSQL, for one request. Query builders return objects as usual, but the rows of raw
 * SQL (`db.all(sql`…`)`) are arrays. There is no count of changed rows: use `returning`. In a batch, give a
 * selected number a name (`1 as found`), because D1 moves columns with numeric names to the front.
 */
export type Db = SqliteRemoteDatabase;

/** One item of a batch: a query builder, or `db.run(sql`…`)` or `db.all(sql`…`)`, not yet awaited. */
export type Statement = BatchItem<"sqlite">;

function drizzleOver(execute: Executor): Db {
  const db = drizzle(
    async (sql, params, method) => {
      const [rows = []] = await execute([{ sql, params }]);
      // For `get`, Drizzle wants the row itself, or undefined.
      return { rows: method === "get" ? (rows[0] as unknown[]) : rows };
    },
    async (queries) => (await execute(queries)).map((rows) => ({ rows })),
  );
  db.transaction = () => {
    throw new Error("A transaction cannot span round trips here. Use db.batch([...]), which is atomic.");
  };
  return db;
}

/** Makes an app's `connect(env)`. Connecting does no I/O; the first query of an isolate migrates first. */
export function connector(): (env: Bindings) => Db {
  const migrated = new Set<string>();

  return function connect(env) {
    const execute = executor(env);
    const database = env.LIBSQL_URL || "D1";
    // A promise must not cross requests, so only the queries of this one connection share it.
    let migrating: Promise<void> | undefined;

    return drizzleOver(async (queries) => {
      if (!migrated.has(database)) {
        migrating ??= migrate(execute).finally(() => {
          migrating = undefined;
        });
        await migrating;
        migrated.add(database);
      }
      return execute(queries);
    });
  };
}

/** `db.batch` for a list of unknown length: atomic, in one round trip, or in none if it is empty. */
export async function batch(db: Db, statements: readonly Statement[]): Promise<unknown[]> {
  const [first, ...rest] = statements;
  return first ? db.batch([first, ...rest]) : [];
}
