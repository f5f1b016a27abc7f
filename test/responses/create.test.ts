import { describe, expect, test } from "vitest";
import { asRejection } from "../../src/http/failures.ts";
import { defineForm, field } from "../../src/index.ts";
import { databases } from "../support/databases.ts";
import { noRules, workshop } from "./forms.ts";
import { deploy, seed } from "./support.ts";
import { loseReply, once, tap } from "./wire.ts";

const ada = { email: "Ada@example.com", name: "Åda", track: "hall", diet: ["vegan"] };

describe.each(databases)("on $name", ({ fresh }) => {
  test("a response is read back by its token or its id, and announced", async () => {
    const app = deploy(await fresh(), workshop(undefined, { secret: field.password({ label: "Secret" }) }));
    const { id, token } = await app.create({ ...ada, secret: "hunter2" });
    const stored = await app.store.byToken(token);
    const answers = { ...ada, invoice: false, paper: null };
    expect(token).toMatch(/^[0-9a-f]{32}$/);
    expect(stored).toMatchObject({ id, form: "workshop", version: 1, locale: "en-GB", cancelledAt: null });
    expect(stored.answers).toEqual(answers);
    expect(stored.labels).toEqual({ track: ["Main hall"], diet: ["Vegan"] });
    expect(await app.store.byId("workshop", id)).toEqual(stored);
    expect(await app.store.byToken("0".repeat(32))).toBeUndefined();
    expect(app.heard).toMatchObject([{ type: "response.created", response: id, answers, by: null }]);
    expect(await app.rows("select search from formwright_responses")).toEqual([
      ["åda\nhall\nvegan\nmain hall\nada@example.com"],
    ]);
  });

  test("the same post, ten times at once and again later, is one response with one token", async () => {
    const app = deploy(await fresh(), workshop());
    const replies = await Promise.all(Array.from({ length: 10 }, () => app.create(ada, "nonce")));
    replies.push(await app.create(ada, "nonce"));
    expect(replies).toEqual(Array(11).fill(replies[0]));
    expect([await app.size("responses"), await app.size("outbox"), app.heard.length]).toEqual([1, 1, 1]);
    expect((await app.counts())["count:track"]).toEqual({ hall: 1 });
  });

  test("other answers, another page, no nonce, or a post after a change, make a new response", async () => {
    const app = deploy(await fresh(), workshop(noRules));
    await app.edit(await app.add(ada, "a"), { name: "Bo" });
    await app.store.cancel(await app.add(ada, "a"), { by: null });
    await app.create(ada, "a");
    await app.create({ ...ada, track: "lab" }, "a");
    await app.create(ada, "b");
    await app.create(ada);
    await app.create(ada);
    expect(await app.size("responses")).toBe(7);
  });

  test("when the database commits and loses its reply, trying again finds the one response", async () => {
    const wire = tap(await fresh());
    const app = deploy(wire.env, workshop());
    once(wire, 'insert into "formwright_responses"', loseReply);
    expect(asRejection(await app.create(ada, "nonce").catch((error) => error))?.status).toBe(503);
    expect(await app.size("responses")).toBe(1);
    expect(await app.create(ada, "nonce")).toMatchObject({ id: 1 });
    expect([await app.size("responses"), await app.size("outbox")]).toEqual([1, 1]);
  });

  test("days are counted in the form's time zone, and again when that changes", async () => {
    const env = await fresh();
    await seed(deploy(env, workshop()), 2, "'{}'");
    expect((await deploy(env, workshop(), "Asia/Tokyo").counts())["count:@day"]).toEqual({ "1970-01-01": 2 });
    expect((await deploy(env, workshop(), "America/Lima").counts())["count:@day"]).toEqual({
      "1969-12-31": 2,
    });
  });

  test("a form of 200 fields with long answers is stored and edited whole", async () => {
    const names = Array.from({ length: 200 }, (_, n) => `f${n}`);
    const all = (value) => Object.fromEntries(names.map((name) => [name, value(name)]));
    const fields = all((label) => field.text({ label }));
    const rules = (rule) => names.map((name) => rule.unique(name));
    const app = deploy(await fresh(), defineForm({ slug: "wide", title: "Wide", fields, rules }));
    const stored = await app.add(all((name) => `${name}😀`.repeat(150)));
    expect(await app.rows("select length(search) <= 100000 from formwright_responses")).toEqual([[1]]);
    expect((await app.edit(stored, all(String))).answers).toEqual(all(String));
    expect((await app.store.history(stored.id)).entries).toHaveLength(200);
    expect(await app.check(all(String))).toHaveLength(200);
  });
});
