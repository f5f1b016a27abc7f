import { onTestFinished, vi } from "vitest";
import type { TestEnv } from "../support/databases.ts";

/** What becomes of one round trip. With "reply lost" the database has done the work. */
export type Fault = "refused" | "reply lost" | "silent";

/** Stands between the code and its real database, counting round trips and spoiling the next ones on demand. */
export function tap(env: TestEnv) {
  const wire = { env, trips: 0, faults: [] as Fault[] };

  async function trip<T>(send: () => Promise<T>): Promise<T> {
    wire.trips++;
    const fault = wire.faults.shift();
    if (!fault) return send();
    if (fault === "silent") return new Promise(() => {});
    if (fault === "reply lost") await send();
    throw new Error("Network connection lost.");
  }

  const { DB } = env;
  if (DB) {
    const prepare = (sql: string) => ({
      bind(...params: unknown[]) {
        const statement = DB.prepare(sql).bind(...params);
        return { statement, raw: () => trip(() => statement.raw()) };
      },
    });
    const batch = (items: { statement: D1PreparedStatement }[]) =>
      trip(() => DB.batch(items.map(({ statement }) => statement)));
    wire.env = { ...env, DB: { prepare, batch } as unknown as D1Database };
  } else {
    const send = fetch;
    const spy = vi.spyOn(globalThis, "fetch").mockImplementation((...args) => trip(() => send(...args)));
    onTestFinished(() => spy.mockRestore());
  }
  return wire;
}
