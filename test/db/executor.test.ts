import { describe, expect, test } from "vitest";
import { executor } from "../../src/db/executor.ts";
import { asRejection, summariseError } from "../../src/http/failures.ts";
import { databases } from "../support/databases.ts";
import { tap } from "./wire.ts";

const queries = (...statements: string[]) => statements.map((sql) => ({ sql, params: [] }));
const count = "select count(*) as total from notes";
const insert = "insert into notes values ('new')";
const outage = { status: 503, code: "notice.unavailable" };

describe.each(databases)("on $name", ({ fresh }) => {
  async function open() {
    const env = await fresh();
    await executor(env)(queries("create table notes (body text unique)", "insert into notes values ('old')"));
    const wire = tap(env);
    return { wire, execute: executor(wire.env) };
  }

  test.each([
    [[count], [[[1]]]],
    [["with kept as (select * from notes) select body from kept"], [[["old"]]]],
    [
      [count, count],
      [[[1]], [[1]]],
    ],
  ])("a read is sent again: %j", async (statements, rows) => {
    const { wire, execute } = await open();
    wire.faults = ["reply lost"];
    expect(await execute(queries(...statements))).toEqual(rows);
    expect(wire.trips).toBe(2);
  });

  test("a database that is down is unavailable after two tries, and usable once it is back", async () => {
    const { wire, execute } = await open();
    wire.faults = ["refused", "refused"];
    await expect(execute(queries(count))).rejects.toMatchObject(outage);
    expect(wire.trips).toBe(2);
    expect(await execute(queries(count))).toEqual([[[1]]]);
  });

  test.each([
    [[insert]],
    [[count, insert]],
    [["with fresh as (select 'new') insert into notes select * from fresh"]],
  ])("a write whose reply is lost is not sent again: %j", async (statements) => {
    const { wire, execute } = await open();
    wire.faults = ["reply lost"];
    await expect(execute(queries(...statements))).rejects.toMatchObject(outage);
    expect(wire.trips).toBe(1);
    expect(await execute(queries(count))).toEqual([[[2]]]);
  });

  test.each([count, insert])("a silent database is given up on: %s", async (statement) => {
    const { wire } = await open();
    wire.faults = ["silent"];
    const error = await executor({ ...wire.env, DB_TIMEOUT_MS: "50" })(queries(statement)).catch((e) => e);
    expect(error).toMatchObject(outage);
    expect(summariseError(error).message).toBe("The database did not answer within 50 ms");
    await expect.poll(() => wire.trips).toBe(1);
  });

  test.each([
    ["select * from nowhere", "no such table: nowhere"],
    ["insert into notes values ('old')", "UNIQUE constraint failed: notes.body"],
  ])("a mistake is neither sent again nor taken for an outage: %s", async (statement, message) => {
    const { wire, execute } = await open();
    const error = await execute(queries(statement)).catch((e) => e);
    expect(summariseError(error).message).toContain(message);
    expect(asRejection(error)).toBeUndefined();
    expect(wire.trips).toBe(1);
  });
});
