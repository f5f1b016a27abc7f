import { createClient } from "@libsql/client/web";
import { describe, expect, it } from "vitest";
import { databases, type TestEnv } from "./databases.ts";

function query({ DB, LIBSQL_URL = "", LIBSQL_AUTH_TOKEN }: TestEnv, sql: string) {
  return DB
    ? DB.prepare(sql).all()
    : createClient({ url: LIBSQL_URL, authToken: LIBSQL_AUTH_TOKEN }).execute(sql);
}

describe.each(databases)("a fresh $name", ({ fresh }) => {
  it("has lost its tables, related ones too, and its files", async () => {
    const used = await fresh();
    await query(used, "CREATE TABLE child (parent INTEGER REFERENCES parent (id))");
    await query(used, "CREATE TABLE parent (id INTEGER PRIMARY KEY)");
    await query(used, "INSERT INTO parent VALUES (1)");
    await query(used, "INSERT INTO child VALUES (1)");
    await used.FILES.put("a", "b");

    const env = await fresh();
    await expect(query(env, "SELECT * FROM parent")).rejects.toThrow("no such table");
    await expect(query(env, "SELECT * FROM child")).rejects.toThrow("no such table");
    expect(await env.FILES.get("a")).toBeNull();
  });
});

it("refuses a libSQL client that has no token", async () => {
  const { LIBSQL_AUTH_TOKEN: _, ...env } = await databases[1].fresh();
  await expect(query(env, "SELECT 1")).rejects.toThrow("401");
});
