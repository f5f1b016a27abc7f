import { describe, expect, test } from "vitest";
import { databases } from "../support/databases.ts";
import { stay, stays, workshop } from "./forms.ts";
import { deploy, outcome, race } from "./support.ts";

describe.each(databases)("on $name", ({ fresh }) => {
  test("of 40 simultaneous responses with one email, one is stored and nothing of the others", async () => {
    const app = deploy(await fresh(), workshop());
    const outcomes = await race(40, (n) => app.create({ email: "ada@example.com", name: `Ada ${n}` }));
    expect(outcomes).toEqual({ stored: 1, refused: 39 });
    expect([await app.size("responses"), await app.size("outbox"), app.heard.length]).toEqual([1, 1, 1]);
    expect((await app.counts())["count:"]).toEqual({ "": 1 });
    expect(await app.check({ email: "ada@example.com" })).toEqual([
      "This is already taken. Enter something else for “Email”",
    ]);
  });

  test("of 30 for 5 places, five are stored, and an option without a limit stays open", async () => {
    const app = deploy(await fresh(), workshop());
    expect(await race(30, () => app.create({ track: "lab" }))).toEqual({ stored: 5, refused: 25 });
    expect(await race(6, () => app.create({ track: "hall" }))).toEqual({ stored: 6 });
    expect((await app.counts())["count:track"]).toEqual({ lab: 5, hall: 6 });
    expect(await app.check({ track: "lab" })).toEqual(["“Lab” is full. Choose another option"]);
  });

  test("a limit on the whole form, on each of many choices, and of no places at all", async () => {
    const rules = (rule) => [rule.capacity(() => 3), rule.capacity({ vegan: 1, halal: 0 }, { per: "diet" })];
    const app = deploy(await fresh(), workshop(rules));
    expect(await outcome(app.create({ diet: ["vegan", "halal"] }))).toBe("refused");
    expect(await race(4, () => app.create({ diet: ["vegan"] }))).toEqual({ stored: 1, refused: 3 });
    expect(await race(4, () => app.create({}))).toEqual({ stored: 2, refused: 2 });
    expect(await app.check({})).toEqual(["All places are taken"]);
  });

  test("of 30 overlapping stays, one is stored", async () => {
    const app = deploy(await fresh(), stays);
    const outcomes = await race(30, (n) => app.create(stay(1 + (n % 9), 10 + (n % 7))));
    expect(outcomes).toEqual({ stored: 1, refused: 29 });
  });

  test("a live check and a write agree on what overlaps", async () => {
    const app = deploy(await fresh(), stays);
    await app.create(stay(10, 15));
    for (const [values, expected] of [
      [stay(10, 15), "refused"],
      [stay(11, 12), "refused"],
      [stay(9, 11), "refused"],
      [stay(14, 16), "refused"],
      [stay(1, 30), "refused"],
      [stay(1, undefined), "refused"],
      [stay(10, 15, "n2"), "stored"],
      [stay(5, 10), "stored"],
      [stay(15, undefined), "stored"],
      [stay(28, 29), "refused"],
    ]) {
      const live = (await app.check(values)).length ? "refused" : "stored";
      expect([values, live, await outcome(app.create(values))]).toEqual([values, expected, expected]);
    }
  });

  test("spellings of one value are duplicates, and the first is kept as it was spelt", async () => {
    const app = deploy(
      await fresh(),
      workshop((rule) => [rule.unique("name"), rule.unique("email")]),
    );
    for (const [name, first, second] of [
      ["name", "Öl", " öL "],
      ["name", "Ren\u00e9", "Rene\u0301"],
      ["name", "Straße", "STRASSE"],
      ["name", `"a" \\ 'b' 😀`, `"A" \\ 'B' 😀`],
      ["email", "o'neil@bücher.example", "O'Neil@BÜCHER.example"],
    ]) {
      await app.create({ [name]: first });
      expect(await outcome(app.create({ [name]: second }))).toBe("refused");
      expect(await app.store.findByUnique(app.definition, name, second)).toMatchObject({ [name]: first });
    }
    expect(await app.store.findByUnique(app.definition, "name", "Oil")).toBeUndefined();
  });

  test("unique within a scope", async () => {
    const app = deploy(
      await fresh(),
      workshop((rule) => [rule.unique("name", { per: ["track"] })]),
    );
    const outcomes = await race(6, (n) => app.create({ name: "Ada", track: n % 2 ? "lab" : "hall" }));
    expect(outcomes).toEqual({ stored: 2, refused: 4 });
    await expect(app.store.findByUnique(app.definition, "name", "Ada")).rejects.toThrow(
      'Form "workshop" cannot be searched by "name". Give it rule.unique("name"), on that field alone.',
    );
  });

  test("forms do not see each other's claims or responses", async () => {
    const env = await fresh();
    const one = deploy(env, workshop());
    const other = deploy(env, workshop(undefined, {}, "other"));
    const first = await one.create({ email: "ada@example.com" }, "nonce");
    const second = await other.create({ email: "ada@example.com" }, "nonce");
    expect(second.id).not.toBe(first.id);
    expect(await one.store.byId("workshop", second.id)).toBeUndefined();
    expect((await one.counts())["count:"]).toEqual({ "": 1 });
  });
});
