import { sql } from "drizzle-orm";
import { Context } from "hono";
import { budgetOf } from "../../src/db/budget.ts";
import { connector } from "../../src/db/connect.ts";
import { DEFINITION } from "../../src/engine/form.ts";
import { languagesFor } from "../../src/engine/languages.ts";
import { inputOf } from "../../src/engine/lifecycle/input.ts";
import { originalOf } from "../../src/engine/lifecycle/original.ts";
import { errorsOf, filledOf, runWhole } from "../../src/engine/lifecycle/outcome.ts";
import { Run } from "../../src/engine/lifecycle/run.ts";
import { createEvents } from "../../src/events/events.ts";
import { listener } from "../../src/events/listener.ts";
import { brokenConstraint } from "../../src/http/failures.ts";
import { markLiveCheck } from "../../src/http/live-check.ts";
import { createStore } from "../../src/responses/store.ts";

/** One deployed version of a form, driven through the real lifecycle. Several can share a database. */
export function deploy(env, form, timeZone = "UTC") {
  const definition = form[DEFINITION];
  const heard = [];
  const connect = connector();
  const events = createEvents(
    [
      listener({ name: "now", run: (event) => heard.push(event) }),
      listener({ name: "later", background: true, run: () => {} }),
    ],
    connect,
  );
  const storage = createStore({ forms: [definition], timeZone, connect, events });
  const context = () => new Context(new Request("http://localhost/"), { env });
  const store = storage.open(context());
  const checking = context();
  markLiveCheck(checking);
  const live = storage.open(checking);
  const scope = () => languagesFor({ timeZone }, definition).loadedScope(undefined, "en-GB");

  async function start(values, stored) {
    const request = scope();
    const original = stored && (await originalOf(definition, stored.answers, stored.labels, request));
    const input = await inputOf(definition, { ...stored?.answers, ...values }, request);
    const files = Object.entries(values).filter(([, value]) => value instanceof File);
    const entries = new Map([...input.entries, ...files.map(([name, file]) => [name, [file]])]);
    return new Run(definition, { ...input, entries }, request, { original });
  }

  async function fill(values, stored) {
    const run = await start(values, stored);
    if (!(await runWhole(run, {}))) throw new Error(JSON.stringify(await errorsOf(run)));
    return filledOf(run);
  }

  const create = async (values, nonce) =>
    store.create(definition, await fill(values), { nonce, request: scope() });

  return {
    definition,
    store,
    /** The store as a live check has it. */
    live,
    heard,
    create,
    maintain: () => storage.catchUp(env, budgetOf()),
    /** As many cron runs as it takes. */
    catchUp: () => storage.catchUp(env, budgetOf(1000)),
    add: async (values, nonce) => store.byToken((await create(values, nonce)).token),
    edit: async (stored, values, by = null) =>
      store.update(definition, stored, await fill(values, stored), { by, request: scope() }),
    /** What a live check would say. */
    async check(values, stored) {
      const run = await start(values, stored);
      await runWhole(run, { claims: () => live.claims(definition, stored?.id) });
      return (await errorsOf(run)).map(({ message }) => message);
    },
    async counts() {
      const counts = await store.counts(definition);
      return Object.fromEntries([...counts].map(([rule, keys]) => [rule, Object.fromEntries(keys)]));
    },
    rows: (query) => store.db.all(sql.raw(query)),
    size: async (table) => (await store.db.all(sql.raw(`select count(*) from formwright_${table}`)))[0][0],
  };
}

/** "stored", "stale", or "refused" for a lost claim. Any other failure is thrown. */
export function outcome(write) {
  return write.then(
    (result) => (result === "stale" ? result : "stored"),
    (error) => {
      if (brokenConstraint(error)?.includes("formwright_claims")) return "refused";
      throw error;
    },
  );
}

/** Starts all the writes at once, and counts their outcomes. */
export async function race(count, write) {
  const outcomes = await Promise.all(Array.from({ length: count }, (_, index) => outcome(write(index))));
  const groups = Object.entries(Object.groupBy(outcomes, String));
  return Object.fromEntries(groups.map(([name, { length }]) => [name, length]));
}

/** Adds responses as a version without any rule would have left them. `answers` is SQL over `n`, from 1. */
export function seed({ rows, definition }, count, answers) {
  return rows(`
    insert into formwright_responses (form, definition, token, version, locale, created_at, updated_at, answers, labels, search)
    with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < ${count})
    select '${definition.slug}', '', hex(randomblob(16)), 1, 'en-GB', 0, 0, ${answers}, '{}', '' from numbers`);
}
