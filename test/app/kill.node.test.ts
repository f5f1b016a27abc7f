import { subscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient } from "@libsql/client/web";
import { expect, it, onTestFinished, vi } from "vitest";
import { startServer } from "../support/server.ts";
import { ada, claim, encode, person, scan, times } from "./people.ts";

const STREAMS = 6;
const BEFORE_THE_KILL = 30;

const children = [];
subscribe("child_process", ({ process }) => children.push(process));

/** Kills the one that this test started last. */
async function kill(program) {
  const child = children.findLast(({ spawnfile }) => spawnfile.includes(program));
  child.kill("SIGKILL");
  await once(child, "exit");
}

async function rows({ vars, miniflare }, sql) {
  if (!vars.LIBSQL_URL) return (await (await miniflare.getD1Database("DB")).prepare(sql).all()).results;
  return (await createClient({ url: vars.LIBSQL_URL, authToken: vars.LIBSQL_AUTH_TOKEN }).execute(sql)).rows;
}

/** The private address, if the post was acknowledged. */
async function post({ url }, slug, fields) {
  const init = { method: "POST", body: encode(fields), headers: { origin: url }, redirect: "manual" };
  const reply = await fetch(`${url}/f/${slug}`, init).catch(() => undefined);
  await reply?.body?.cancel();
  return reply?.headers.get("location") ?? undefined;
}

const submit = (server, n) =>
  n % 2
    ? post(server, "registration", person(n, { _id: `page${n}`, track: "hall" }))
    : post(server, "expenses", { ...claim, _id: `page${n}`, receipt: scan("ticket.pdf", `number ${n}.`) });

it.each([
  ["workerd", "D1"],
  ["workerd", "libSQL"],
  ["sqld", "libSQL"],
])(
  "killing %s on %s amid submissions loses nothing and leaves nothing half written",
  async (victim, database) => {
    const persistTo = mkdtempSync(join(tmpdir(), "formwright-kill-"));
    const start = () => startServer({ entry: "test/app/worker.ts", database, persistTo });
    const quiet = vi.spyOn(console, "error").mockImplementation(() => {});
    let server = await start();
    onTestFinished(async () => {
      await server.close();
      quiet.mockRestore();
      rmSync(persistTo, { recursive: true });
    });
    await post(server, "registration", ada);

    const acknowledged = [];
    let sent = 0;
    let killed: Promise<void> | undefined;
    await times(STREAMS, async () => {
      while (!killed) {
        const n = sent++;
        acknowledged[n] = await submit(server, n);
        if (n === BEFORE_THE_KILL) killed = kill(victim);
      }
    });
    await killed;
    expect(acknowledged.filter(Boolean).length).toBeGreaterThan(BEFORE_THE_KILL - STREAMS);
    await server.close();
    server = await start();

    const tokens = (await rows(server, "select token from formwright_responses")).map(
      ({ token }) => `/r/${token}`,
    );
    expect(tokens).toEqual(expect.arrayContaining(acknowledged.filter(Boolean)));

    // Everyone sends their post again. What was stored is found, and is not mended by that.
    const paths = await times(sent, (n) => submit(server, n));
    for (const [n, path] of paths.entries()) {
      expect(path).toEqual(acknowledged[n] ?? expect.any(String));
      const reply = await fetch(server.url + path + (n % 2 ? "" : "/files/receipt"));
      expect(await reply.text()).toContain(n % 2 ? `person${n}@example.com` : `number ${n}.`);
      if (n % 2) expect(await post(server, "registration", person(n, { username: "other" }))).toBeUndefined();
    }
    const ids = (await rows(server, "select id from formwright_responses")).map(({ id }) => id);
    expect(ids).toHaveLength(sent + 1);
    const unowned =
      "select * from formwright_claims where response_id not in (select id from formwright_responses)";
    expect(await rows(server, unowned)).toEqual([]);
    expect(await (await fetch(`${server.url}/f/registration`)).text()).toContain(
      `${120 - Math.floor(sent / 2)} places left`,
    );

    const files = await server.miniflare.getKVNamespace("FILES");
    async function heard() {
      // As if the leases of the deliveries that were cut short had run out.
      await rows(server, "update formwright_outbox set due_at = 0");
      await (await server.miniflare.getWorker()).scheduled();
      return (await files.list({ prefix: "heard/" })).keys.map(({ name }) => name);
    }
    await expect.poll(heard).toEqual(ids.map((id) => `heard/${id}`).sort());
  },
);
