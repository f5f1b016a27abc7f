import { onTestFinished, vi } from "vitest";

/**
 * Sits between the store and its real database. It records each round trip as its SQL statements, and runs
 * `wire.around(send, statements)` in its place, so that a test can delay a request or lose a reply.
 */
export function tap(env) {
  const wire = { env, trips: [], around: (send) => send() };
  function pass(statements, send) {
    wire.trips.push(statements);
    return wire.around(send, statements);
  }

  if (env.DB) {
    const prepare = (sql) => ({
      bind(...params) {
        const real = env.DB.prepare(sql).bind(...params);
        return { sql, real, raw: () => pass([sql], () => real.raw()) };
      },
    });
    const batch = (items) =>
      pass(
        items.map(({ sql }) => sql),
        () => env.DB.batch(items.map(({ real }) => real)),
      );
    wire.env = { ...env, DB: { prepare, batch } };
    return wire;
  }

  // The client knows its server by address alone, so the tapped one gets an address of its own.
  const marker = "/tapped/";
  const { fetch } = globalThis;
  const spy = vi.spyOn(globalThis, "fetch").mockImplementation(async (request, init) => {
    if (!request.url?.includes(marker)) return fetch(request, init);
    const body = await request.text();
    const statements = [...body.matchAll(/"sql":("(?:[^"\\]|\\.)*")/g)].map(([, text]) => JSON.parse(text));
    const { method, headers } = request;
    return pass(statements, () =>
      fetch(request.url.replace(marker, "/"), { ...init, method, headers, body }),
    );
  });
  onTestFinished(() => spy.mockRestore());
  wire.env = { ...env, LIBSQL_URL: new URL(marker, env.LIBSQL_URL).href };
  return wire;
}

/** The round trips that `work` makes. */
export async function tripsOf(wire, work) {
  const before = wire.trips.length;
  await work();
  return wire.trips.slice(before);
}

/** Runs `instead` for the next round trip that has a statement with this text. */
export function once(wire, text, instead) {
  wire.around = (send, statements) => {
    if (!statements.some((statement) => statement.includes(text))) return send();
    wire.around = (next) => next();
    return instead(send);
  };
}

export async function loseReply(send) {
  await send();
  throw new Error("Network connection lost");
}
