import { describe, expect, test } from "vitest";
import { connector } from "../../src/db/connect.ts";
import { type Executor, executor } from "../../src/db/executor.ts";
import { migrate } from "../../src/db/migrate.ts";
import { outbox } from "../../src/db/schema/events.ts";
import { migrations } from "../../src/generated/migrations.ts";
import { asRejection } from "../../src/http/failures.ts";
import { databases } from "../support/databases.ts";
import { tap } from "./wire.ts";

const first = { name: "0000_first", statements: ["create table notes (body text)"] };
const second = { name: "0001_second", statements: ["insert into notes values ('second')"] };
const third = { name: "0002_third", statements: ["insert into notes values ('third')"] };
const broken = { name: "0002_broken", statements: ["create table more (id)", "drop table nowhere"] };

const column = async (execute: Executor, sql: string) => (await execute([{ sql, params: [] }])).flat(2);
const ledger = (execute: Executor) => column(execute, "select name from formwright_migrations order by name");
const notes = (execute: Executor) => column(execute, "select body from notes order by rowid");
const tables = (execute: Executor) =>
  column(execute, "select name from sqlite_master where name in ('notes', 'more', 'formwright_migrations')");

describe.each(databases)("on $name", ({ fresh }) => {
  test("an older database gets only what it lacks, in order", async () => {
    const execute = executor(await fresh());
    await migrate(execute, [first]);
    await migrate(execute, [first, second, third]);
    await migrate(execute, [first, second, third]);
    expect(await notes(execute)).toEqual(["second", "third"]);
    expect(await ledger(execute)).toEqual(["0000_first", "0001_second", "0002_third"]);
  });

  test("a newer database is left as it is", async () => {
    const wire = tap(await fresh());
    const execute = executor(wire.env);
    await migrate(execute, [first, second]);
    wire.trips = 0;
    await migrate(execute, [first]);
    expect(wire.trips).toBe(1);
    expect(await ledger(execute)).toEqual(["0000_first", "0001_second"]);
  });

  test("a failure on an empty database leaves it empty", async () => {
    const execute = executor(await fresh());
    await expect(migrate(execute, [first, broken])).rejects.toThrow(
      /^Migrating \(0000_first, 0002_broken\) failed and changed nothing: .*no such table: nowhere/,
    );
    expect(await tables(execute)).toEqual([]);
  });

  test("a failed upgrade undoes the migrations before it, and a corrected one then applies", async () => {
    const execute = executor(await fresh());
    await migrate(execute, [first]);
    await expect(migrate(execute, [first, second, broken])).rejects.toThrow("changed nothing");
    expect(await notes(execute)).toEqual([]);
    expect(await tables(execute)).not.toContain("more");
    expect(await ledger(execute)).toEqual(["0000_first"]);

    await migrate(execute, [first, second, third]);
    expect(await notes(execute)).toEqual(["second", "third"]);
  });

  test("isolates that start at once apply each migration once", async () => {
    const execute = executor(await fresh());
    await Promise.all(Array.from({ length: 10 }, () => migrate(execute, [first, second, third])));
    expect(await notes(execute)).toEqual(["second", "third"]);
  });

  test("an isolate that loses the race to an older version applies the rest", async () => {
    const execute = executor(await fresh());
    const overtaken: Executor = async (queries) => {
      if (queries.length > 1) await migrate(execute, [first, second]);
      return execute(queries);
    };
    await migrate(overtaken, [first, second, third]);
    expect(await notes(execute)).toEqual(["second", "third"]);
  });

  test("the first queries of several isolates find the app's tables", async () => {
    const env = await fresh();
    const counts = await Promise.all(Array.from({ length: 5 }, () => connector()(env).$count(outbox)));
    expect(counts).toEqual([0, 0, 0, 0, 0]);
    expect(await ledger(executor(env))).toEqual(migrations.map(({ name }) => name));
  });

  test("an isolate migrates once, and not before its first query", async () => {
    const wire = tap(await fresh());
    const connect = connector();
    const db = connect(wire.env);
    expect(wire.trips).toBe(0);
    await Promise.all([db.$count(outbox), db.$count(outbox)]);
    expect(wire.trips).toBe(4);
    await connect(wire.env).$count(outbox);
    expect(wire.trips).toBe(5);
  });

  test("an outage during the first query is reported as one, and the next query migrates", async () => {
    const wire = tap(await fresh());
    const db = connector()(wire.env);
    wire.faults = ["refused", "refused"];
    expect(asRejection(await db.$count(outbox).catch((error) => error))?.status).toBe(503);
    expect(await db.$count(outbox)).toBe(0);
  });

  test("a migration whose reply is lost is not applied twice", async () => {
    const wire = tap(await fresh());
    const execute = executor(wire.env);
    const unlucky: Executor = (queries) => {
      if (queries.length > 1) wire.faults = ["reply lost"];
      return execute(queries);
    };
    await expect(migrate(unlucky, [first, second])).rejects.toMatchObject({ status: 503 });
    await migrate(execute, [first, second]);
    expect(await notes(execute)).toEqual(["second"]);
  });
});
