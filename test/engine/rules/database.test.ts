import { createClient } from "@libsql/client/web";
import { eq, sql } from "drizzle-orm";
import { drizzle as overD1 } from "drizzle-orm/d1";
import { drizzle as overLibsql } from "drizzle-orm/libsql/web";
import { type BaseSQLiteDatabase, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { beforeAll, describe, expect, test } from "vitest";
import { blameColumn } from "../../../src/engine/lifecycle/columns.ts";
import { errorsOf } from "../../../src/engine/lifecycle/outcome.ts";
import { brokenConstraint } from "../../../src/http/failures.ts";
import { field, uniqueKey, validate } from "../../../src/index.ts";
import { databases } from "../../support/databases.ts";
import { formOf, messages, runOf } from "../support.ts";

const users = sqliteTable("users", {
  id: integer().primaryKey(),
  name: text("name_key"),
  team: integer(),
  active: integer({ mode: "boolean" }),
});
const fields = {
  name: field.text({ label: "Name", required: false }),
  team: field.choice({
    label: "Team",
    required: false,
    options: [1, 2, 3].map((id) => ({ id, label: `T${id}` })),
  }),
};
const byName = { column: users.name, key: uniqueKey };
const byBoth = { column: [users.name, users.team] };
const TAKEN = "This is already taken. Enter something else for “Name”";
const MISSING = "We could not find this. Check “Name”";
const TOGETHER = "This combination of “Name” and “Team” is already taken";

describe.each(databases)("on $name", ({ fresh }) => {
  let db: BaseSQLiteDatabase<"async", unknown>;
  beforeAll(async () => {
    const { DB, LIBSQL_URL: url, LIBSQL_AUTH_TOKEN: authToken } = await fresh();
    db = DB ? overD1(DB) : overLibsql(createClient({ url, authToken }));
    await db.run(
      sql`create table users (id integer primary key, name_key text unique, team integer, active integer)`,
    );
    await db.insert(users).values([
      { id: 1, name: "öl", team: 1, active: true },
      { id: 2, name: "bo", team: 2, active: false },
    ]);
  });

  test.each([
    ["unique", "name", byName, { name: " O\u0308L" }, { name: TAKEN }],
    ["unique", "name", byName, { name: "' or 1=1 --" }, {}],
    ["unique", "name", byName, {}, {}],
    ["unique", "name", { column: users.name }, { name: "Öl" }, {}],
    ["unique", "name", { ...byName, on: "team" }, { name: "öl" }, { team: TAKEN }],
    ["unique", "name", { ...byName, on: "form" }, { name: "öl" }, { form: TAKEN }],
    ["unique", "name", { ...byName, where: () => eq(users.active, true) }, { name: "bo" }, {}],
    ["unique", "name", { ...byBoth, per: ["team"] }, { name: "bo", team: 2 }, { name: TAKEN }],
    ["unique", "name", { ...byBoth, per: ["team"] }, { name: "bo", team: 1 }, {}],
    ["unique", ["name", "team"], byBoth, { name: "bo", team: 2 }, { name: TOGETHER, team: TOGETHER }],
    ["exists", "name", byName, { name: "BO" }, {}],
    ["exists", "name", byName, {}, {}],
    ["exists", "name", { ...byName, on: "team" }, { name: "cy" }, { team: MISSING }],
    ["exists", "name", { ...byName, where: eq(users.active, true) }, { name: "bo" }, { name: MISSING }],
    ["exists", "team", { column: users.team }, { team: 2 }, {}],
    [
      "exists",
      "team",
      { column: users.team, message: "No such team" },
      { team: 3 },
      { team: "No such team" },
    ],
  ])("%s of %j, case %#", async (name, reads, options, values, expected) => {
    expect(
      await messages(
        formOf(fields, (rule) => [rule[name](reads, options)]),
        values,
        { db },
      ),
    ).toEqual(expected);
  });

  test("the row being edited clashes with nothing, but still exists", async () => {
    const form = formOf(fields, (rule) => [rule.unique("name", byName), rule.exists("name", byName)]);
    const options = { db, except: eq(users.id, 1) };
    expect(await messages(form, { name: "Öl" }, options)).toEqual({});
    expect(await messages(form, { name: "Bo" }, options)).toEqual({ name: TAKEN });
  });

  test("`find` takes an empty result for not found", async () => {
    const find = (_, name) => db.select().from(users).where(eq(users.name, name));
    const form = formOf(fields, (rule) => [rule.exists("name", { find, on: "team" })]);
    expect(await messages(form, { name: "bo" })).toEqual({});
    expect(await messages(form, { name: "cy" })).toEqual({ team: MISSING });
  });

  test("a rule in 120 rows blames the right one", async () => {
    const people = field.rows({
      label: "People",
      max: 120,
      fields,
      rules: (rule) => [rule.exists("name", byName)],
    });
    const values = { people: Array(120).fill({ name: "bo" }).with(111, { name: "cy" }) };
    expect(await messages(formOf({ people }), values, { db })).toEqual({ "people.111.name": MISSING });
  });

  test("a race lost to the table's own constraint gets the rule's message", async () => {
    const run = runOf(
      formOf(fields, (rule) => [rule.unique("name", byName)]),
      { name: "bo" },
    );
    const error = await db
      .insert(users)
      .values({ name: "bo" })
      .catch((thrown) => thrown);
    await blameColumn(run, brokenConstraint(error));
    expect(await errorsOf(run)).toEqual([{ field: "name", code: "unique", message: TAKEN }]);
  });
});

test("the database is asked only once the plain rules on the field have passed", async () => {
  const form = formOf(fields, (rule) => [
    rule.unique("name", byName),
    rule.check(["name"], ({ name }) => name !== "admin" || "Reserved"),
  ]);
  expect(await messages(form, { name: "admin" })).toEqual({ name: "Reserved" });
  await expect(validate(form, { name: "bo" })).rejects.toThrow(
    'Form "test" has a rule on a column. Pass the `db` that it is in.',
  );
});

test("a rule on stored responses is an error outside the app, unless it is skipped", async () => {
  const form = formOf(fields, (rule) => [rule.unique("name")]);
  await expect(validate(form, {})).rejects.toThrow(
    'Form "test", rule.unique(name): it needs the responses that createApp stores. Give it the `column` to look in, or pass skipStoredRules: true.',
  );
  expect(await messages(form, { name: "bo" }, { skipStoredRules: true })).toEqual({});
});

test("a driver that answers at once gives a column's message before a lookup's", async () => {
  const form = formOf(fields, (rule) => [
    rule.unique("name", byName),
    rule.exists("name", { find: async () => false }),
  ]);
  const { errors } = await validate(form, { name: "bo" }, { db: { all: () => [[1]] } });
  expect(errors.map(({ code }) => code)).toEqual(["unique"]);
});
