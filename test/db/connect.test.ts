import { eq, sql } from "drizzle-orm";
import { alias, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { describe, expect, test } from "vitest";
import { batch, connector } from "../../src/db/connect.ts";
import { asRejection, brokenConstraint } from "../../src/http/failures.ts";
import { databases } from "../support/databases.ts";

const people = sqliteTable("people", { id: integer().primaryKey(), name: text().notNull() });
const failure = (work: PromiseLike<unknown>) => work.then(undefined, (error) => error);

describe.each(databases)("on $name", ({ fresh }) => {
  async function open() {
    const db = connector()(await fresh());
    await db.run(sql`create table people (id integer primary key, name text not null unique)`);
    return db;
  }

  test("builders give objects and raw SQL gives arrays", async () => {
    const db = await open();
    expect(await db.insert(people).values({ name: "Zoë" }).returning()).toEqual([{ id: 1, name: "Zoë" }]);
    expect(await db.select().from(people).get()).toEqual({ id: 1, name: "Zoë" });
    expect(await db.select().from(people).where(eq(people.id, 2)).get()).toBeUndefined();
    expect(await db.all(sql`select name, 1, null from people`)).toEqual([["Zoë", 1, null]]);
  });

  test("a batch mixes builders and raw SQL with bound values", async () => {
    const db = await open();
    const results = await batch(db, [
      db.insert(people).values({ name: "Ada" }).returning({ id: people.id }),
      db.run(sql`insert into people (name) values (${"Bo"})`),
      db.all(sql`select id, name from people where id >= ${1} order by name desc`),
      db.get(sql`select name from people where id = ${2}`),
    ]);
    const rows = [
      [2, "Bo"],
      [1, "Ada"],
    ];
    expect(results).toEqual([[{ id: 1 }], { rows: [] }, rows, ["Bo"]]);
    expect(await batch(db, [])).toEqual([]);
  });

  test("columns of the same name stay apart in a batch", async () => {
    const db = await open();
    const next = alias(people, "next");
    const taken = (name: string) => sql`exists (select 1 from people where name = ${name})`;
    const [, pairs, answers] = await db.batch([
      db.insert(people).values([{ name: "Ada" }, { name: "Bo" }]),
      db
        .select()
        .from(people)
        .innerJoin(next, eq(next.id, sql`${people.id} + 1`)),
      db.all(sql`select ${taken("Ada")}, ${taken("Cy")}`),
    ]);
    expect(pairs).toEqual([{ people: { id: 1, name: "Ada" }, next: { id: 2, name: "Bo" } }]);
    expect(answers).toEqual([[1, 0]]);
  });

  test("a broken constraint is recognised and rolls its batch back", async () => {
    const db = await open();
    const add = (name: string) => db.insert(people).values({ name });
    await add("Ada");
    for (const error of [await failure(add("Ada")), await failure(batch(db, [add("Bo"), add("Ada")]))]) {
      expect(brokenConstraint(error)).toContain("UNIQUE constraint failed: people.name");
      expect(asRejection(error)).toBeUndefined();
    }
    expect(await db.$count(people)).toBe(1);
  });

  test.each(["select * from nowhere", "selec 1", "select age from people", "select json('{')"])(
    "a wrong statement is not taken for an outage: %s",
    async (statement) => {
      const db = await open();
      const alone = await failure(db.all(statement));
      for (const error of [alone, await failure(batch(db, [db.all("select 1"), db.all(statement)]))]) {
        expect(error).toBeInstanceOf(Error);
        expect(asRejection(error)).toBeUndefined();
      }
    },
  );

  test("of 40 writers who read first, five get the five places and the rest a broken constraint", async () => {
    const db = await open();
    const enrol = (n: number) =>
      batch(db, [
        db.select().from(people),
        db.run(sql`insert into people (name) select iif(count(*) < 5, ${`Guest ${n}`}, null) from people`),
      ]).then(
        () => "stored",
        (error) => (brokenConstraint(error) ? "full" : error),
      );
    const outcomes = await Promise.all(Array.from({ length: 40 }, (_, n) => enrol(n)));
    expect(outcomes.sort()).toEqual([...Array(35).fill("full"), ...Array(5).fill("stored")]);
    expect(await db.$count(people)).toBe(5);
  });

  test("a transaction is refused, since it would not be atomic", async () => {
    const db = await open();
    expect(() => db.transaction(async () => {})).toThrow("Use db.batch([...])");
  });
});

test.each([
  [{}, "There is no database. Bind a D1 database as DB in wrangler.toml, or set LIBSQL_URL."],
  [
    { LIBSQL_URL: "http://127.0.0.1", DB_TIMEOUT_MS: "8s" },
    'DB_TIMEOUT_MS is "8s". Set it to a number of milliseconds, such as 8000.',
  ],
])("a wrong setting is named: %j", (settings, message) => {
  expect(() => connector()({ SECRET: "", SETUP_TOKEN: "", ...settings })).toThrow(message);
});
