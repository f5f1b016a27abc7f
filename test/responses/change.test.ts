import { describe, expect, test } from "vitest";
import { databases } from "../support/databases.ts";
import { stay, stays, workshop } from "./forms.ts";
import { deploy, outcome, race } from "./support.ts";

const ada = { email: "ada@example.com", name: "Ada", track: "lab" };
const staff = { by: { id: 7, username: "grace" } };

describe.each(databases)("on $name", ({ fresh }) => {
  test("an edit does not clash with the response itself, even in a full option", async () => {
    const app = deploy(await fresh(), workshop());
    const stored = await app.add(ada);
    await race(4, () => app.create({ track: "lab" }));
    expect(await app.check({ email: "ADA@example.com" }, stored)).toEqual([]);
    const edited = await app.edit(stored, { name: "Ada L", email: "ADA@example.com" });
    expect(edited).toMatchObject({
      version: 2,
      answers: { ...ada, name: "Ada L", email: "ADA@example.com" },
    });
    expect(await app.store.byToken(stored.token)).toEqual(edited);
    expect((await app.counts())["count:track"]).toEqual({ lab: 5 });
  });

  test("a stay can move over its own dates but not over another's", async () => {
    const app = deploy(await fresh(), stays);
    const stored = await app.add(stay(1, 5));
    await app.create(stay(8, 10));
    expect(await app.check(stay(3, 8), stored)).toEqual([]);
    const moved = await app.edit(stored, stay(3, 8));
    expect(await outcome(app.edit(moved, stay(4, 9)))).toBe("refused");
    expect(await app.store.byToken(stored.token)).toEqual(moved);
    expect(await outcome(app.create(stay(7, 8)))).toBe("refused");
    expect(await outcome(app.create(stay(1, 3)))).toBe("stored");
  });

  test("edits race for places like new responses, and give up what they held", async () => {
    const app = deploy(await fresh(), workshop());
    const all = await Promise.all(Array.from({ length: 12 }, () => app.add({ track: "hall" })));
    expect(await race(12, (n) => app.edit(all[n], { track: "lab" }))).toEqual({ stored: 5, refused: 7 });
    expect((await app.counts())["count:track"]).toEqual({ lab: 5, hall: 7 });
    expect(await app.size("history")).toBe(5);
  });

  test("of simultaneous edits of one version, one is stored and the others are stale", async () => {
    const app = deploy(await fresh(), workshop());
    const stored = await app.add(ada);
    expect(await race(8, (n) => app.edit(stored, { name: `Ada ${n}` }))).toEqual({ stored: 1, stale: 7 });
    expect(await app.store.cancel(stored, staff)).toBe("stale");
    expect(await app.edit(stored, {})).toBe("stale");
    expect([await app.size("history"), await app.size("outbox"), app.heard.length]).toEqual([1, 2, 2]);
  });

  test("an edit that changes nothing writes nothing", async () => {
    const app = deploy(await fresh(), workshop());
    const stored = await app.add(ada);
    expect(await app.edit(stored, { name: " Ada " })).toEqual(stored);
    expect(await app.store.byToken(stored.token)).toEqual(stored);
    expect(app.heard).toHaveLength(1);
  });

  test("history, search and the event follow an edit, and a field now hidden is removed", async () => {
    const app = deploy(await fresh(), workshop());
    const stored = await app.add({ track: "lab", invoice: true, company: "Acme" });
    const edited = await app.edit(stored, { track: "hall", invoice: false }, staff.by);
    const cancelled = await app.store.cancel(edited, { by: null });
    const { definition } = stored;
    const change = (field, from, to) => ({
      type: "changed",
      at: edited.updatedAt,
      id: expect.any(Number),
      by: "grace",
      memberId: 7,
      definition,
      earlier: definition,
      field,
      from,
      to,
    });
    expect(edited.answers).not.toHaveProperty("company");
    expect((await app.store.history(stored.id)).entries).toEqual([
      change(
        "track",
        { answer: "lab", labels: { track: ["Lab"] } },
        { answer: "hall", labels: { track: ["Main hall"] } },
      ),
      change("invoice", { answer: true, labels: {} }, { answer: false, labels: {} }),
      change("company", { answer: "Acme", labels: {} }, { labels: {} }),
      { type: "cancelled", at: cancelled.cancelledAt, id: 4, by: null, memberId: null, definition },
    ]);
    expect(app.heard[1]).toMatchObject({ type: "response.changed", by: "grace", answers: edited.answers });
    expect(app.heard[1].changes).toEqual({
      track: { from: "lab", to: "hall" },
      invoice: { from: true, to: false },
      company: { from: "Acme", to: null },
    });
    expect(await app.rows("select search from formwright_responses")).toEqual([["hall\nmain hall"]]);
  });

  test("a cancelled response keeps its answers, holds nothing, and cannot change again", async () => {
    const app = deploy(await fresh(), workshop());
    const cancelled = await app.store.cancel(await app.add(ada), staff);
    expect(await app.store.byToken(cancelled.token)).toEqual(cancelled);
    expect(cancelled).toMatchObject({ answers: ada, cancelledAt: expect.any(Number) });
    expect(await app.counts()).toEqual({
      "count:": {},
      "count:@day": {},
      "count:track": {},
      "count:diet": {},
      "count:@cancelled": { "": 1 },
    });
    expect(await app.edit(cancelled, { name: "Bo" })).toBe("stale");
    expect(await app.store.cancel(cancelled, staff)).toBe("stale");
    expect(app.heard.map(({ type }) => type)).toEqual(["response.created", "response.cancelled"]);
    expect(await outcome(app.create(ada))).toBe("stored");
  });

  test("a deletion, even of an outdated copy and even twice, leaves only its one event", async () => {
    const app = deploy(await fresh(), workshop());
    const stored = await app.add(ada);
    const edited = await app.edit(stored, { diet: ["vegan"] });
    await app.store.delete(stored, staff);
    await app.store.delete(stored, staff);
    const sizes = await Promise.all(["responses", "claims", "tallies", "history", "trash"].map(app.size));
    expect(sizes).toEqual([0, 0, 0, 0, 0]);
    expect(await app.rows("select draft ->> 'type' from formwright_outbox")).toEqual([["response.deleted"]]);
    expect(app.heard.slice(2)).toMatchObject([
      { type: "response.deleted", response: stored.id, by: "grace" },
    ]);
    expect(await app.edit(edited, { name: "Bo" })).toBe("stale");
    expect((await app.create(ada)).id).toBeGreaterThan(stored.id);
  });
});
