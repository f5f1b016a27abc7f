import { createClient } from "@libsql/client/web";
import { eq, sql } from "drizzle-orm";
import { drizzle as overD1 } from "drizzle-orm/d1";
import { drizzle as overLibsql } from "drizzle-orm/libsql/web";
import { type BaseSQLiteDatabase, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { beforeEach, describe, expect, it } from "vitest";
import { field } from "../../../src/index.ts";
import { databases } from "../../support/databases.ts";
import { mount } from "./support.ts";

const users = sqliteTable("users", { id: integer().primaryKey(), name: text().notNull() });
const definition = {
  fields: { name: field.text({ label: "Name" }) },
  rules: (rule) => [rule.unique("name", { column: users.name })],
};
const TAKEN = "error: This is already taken. Enter something else for “Name”";

describe.each(databases)("a form over your own table on $name", ({ fresh }) => {
  let db: BaseSQLiteDatabase<"async", unknown>;
  const inserting = (before = async () => {}) => ({
    db: () => db,
    async submit({ values }) {
      await before();
      await db.insert(users).values(values);
    },
  });

  beforeEach(async () => {
    const { DB, LIBSQL_URL: url, LIBSQL_AUTH_TOKEN: authToken } = await fresh();
    db = DB ? overD1(DB) : overLibsql(createClient({ url, authToken }));
    await db.run(sql`create table users (id integer primary key, name text not null)`);
    await db.run(sql`create unique index users_name on users (name collate nocase)`);
    await db.insert(users).values([{ name: "ada" }, { name: "bo" }]);
  });

  it("checks the column live", async () => {
    const form = mount(definition, inserting());
    expect((await form.check("name", { name: "ada" })).verdicts.name).toBe(TAKEN);
    expect((await form.check("name", { name: "cy" })).verdicts.name).toBe("ok: Looks good");
  });

  it("gives the field's message to those whose insert loses a race", async () => {
    const everyone = Promise.withResolvers();
    let arrived = 0;
    const form = mount(
      definition,
      inserting(() => {
        if (++arrived === 5) everyone.resolve();
        return everyone.promise;
      }),
    );
    const replies = await Promise.all(Array.from({ length: 5 }, () => form.post({ name: "cy" })));
    expect(replies.map(({ status, verdicts }) => verdicts.name ?? status).sort()).toEqual([
      303,
      TAKEN,
      TAKEN,
      TAKEN,
      TAKEN,
    ]);
  });

  it("gives it too where only the index sees the clash", async () => {
    expect((await mount(definition, inserting()).post({ name: "ADA" })).verdicts.name).toBe(TAKEN);
  });

  it("leaves out the record being edited, and has no page for one that is missing", async () => {
    const editor = (id) =>
      mount(definition, {
        db: () => db,
        async editing() {
          const [values] = await db.select().from(users).where(eq(users.id, id));
          return values && { values, where: eq(users.id, id) };
        },
      });
    expect((await (await editor(1).get("?name=ignored")).one("[name=name]")).value).toBe("ada");
    expect((await editor(1).post({ name: "ada" })).status).toBe(303);
    expect((await editor(1).check("name", { name: "bo" })).verdicts.name).toBe(TAKEN);
    const missing = [editor(9).get(), editor(9).post({ name: "cy" }), editor(9).check("name")];
    expect((await Promise.all(missing)).map(({ status }) => status)).toEqual([404, 404, 404]);
  });
});
