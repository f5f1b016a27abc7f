import { describe, expect, test } from "vitest";
import { defineForm, field } from "../../src/index.ts";
import { scan } from "../app/people.ts";
import { count, storedFiles, visit } from "../app/support.ts";
import { databases } from "../support/databases.ts";
import { stay, stays, workshop } from "./forms.ts";
import { deploy } from "./support.ts";

const TOO_LARGE =
  "This is too much to store: the limit is 1.9 MB. Shorten some answers, or change fewer at a time.";
const names = Array.from({ length: 13 }, (_, n) => `t${n}`);
const essays = (some, letter) => Object.fromEntries(some.map((name) => [name, letter.repeat(50_000)]));
const long = defineForm({
  slug: "long",
  title: "Long",
  respondentsMay: ["change"],
  fields: {
    paper: field.file({ label: "Paper", required: false }),
    ...Object.fromEntries(names.map((label) => [label, field.longText({ label, required: false })])),
  },
});

describe.each(databases)("on $name", ({ fresh }) => {
  test("an edit too large for its history is refused by name, with what was typed and without its file", async () => {
    const site = visit(await fresh(), { forms: [long] });
    const link = await site.store("long", { ...essays(names.slice(0, 7), "一"), paper: scan() });
    const files = await storedFiles(site.env);
    const page = await site.get(`${link}/edit/long`);
    const reply = await page.submit({ ...essays(names.slice(0, 7), "二"), paper: scan("other.pdf") });
    expect([reply.status, reply.notice?.replace(/\s/g, " "), reply.values.t0[0]]).toEqual([
      413,
      TOO_LARGE,
      "二",
    ]);
    expect([await count(site.env, "history"), await storedFiles(site.env)]).toEqual([0, files]);
  });

  test("so is a row that is too large, whether it is new or has grown", async () => {
    const app = deploy(await fresh(), long);
    const refusal = { status: 413, code: "notice.tooLarge" };
    await expect(app.create(essays(names, "一"))).rejects.toMatchObject(refusal);
    const stored = await app.add(essays(names.slice(1), "一"));
    await expect(app.edit(stored, essays(["t0"], "一"))).rejects.toMatchObject(refusal);
  });

  test("noOverlap refuses an empty or reversed period at its end, once", async () => {
    const env = await fresh();
    const date = (label) => field.date({ label });
    const withOrder = (options) =>
      defineForm({
        slug: "stays",
        title: "Stays",
        fields: { arrival: date("Arrival"), departure: date("Departure") },
        rules: (rule) => [
          rule.noOverlap(["arrival", "departure"], { message: "Booked" }),
          rule.ordered(["arrival", "departure"], options),
        ],
      });
    const message = "“Departure” must be after “Arrival”";
    for (const [form, period, errors] of [
      [stays, stay(5, 5), { departure: message }],
      [stays, stay(9, 1), { departure: message }],
      [withOrder({ strict: false }), stay(5, 5), { departure: message }],
      [withOrder({ on: "arrival" }), stay(9, 1), { arrival: message }],
    ]) {
      const site = visit(env, { forms: [form] });
      expect((await site.submit("stays", period)).errors).toEqual(errors);
      expect((await site.check("stays", "departure", period)).errors).toEqual(errors);
    }
    expect(await count(env)).toBe(0);
  });
});

test("a limit for each answer reads only the counts that it needs", async () => {
  const env = await databases[0].fresh();
  let read = 0;
  async function batch(statements) {
    const replies = await env.DB.batch(statements);
    for (const { meta } of replies) read += meta.rows_read;
    return replies;
  }
  const track = field.choice({ label: "Track", required: false, options: () => ["hall", "lab"] });
  const form = workshop((rule) => [rule.capacity(1, { per: "email" }), rule.capacity(3, { per: "track" })], {
    track,
  });
  const site = visit({ ...env, DB: { prepare: (sql) => env.DB.prepare(sql), batch } }, { forms: [form] });
  await site.store("workshop", { email: "ada@example.com", track: "lab" });
  await deploy(env, form).rows(`
    insert into formwright_tallies with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < 1000)
    select 'workshop', 'count:email', n || '@example.com', 1 from numbers`);
  read = 0;
  expect((await site.check("workshop", "email", { email: "7@example.com" })).errors).toHaveProperty("email");
  expect((await site.get("/f/workshop")).text).toMatch(/3 places left.*2 places left/s);
  expect(read).toBeGreaterThan(0);
  expect(read).toBeLessThan(50);
});
