import { describe, expect, test } from "vitest";
import { invitations, users } from "../../../src/db/schema/staff.ts";
import { databases } from "../../support/databases.ts";
import { errorsOf, invite, isSignedIn, openSite, outcome, texts } from "./site.ts";

const GONE = "This invitation has been used, has expired or was revoked. Ask an owner for a new link.";
const TAKEN = "This username is taken. Choose another";

describe.each(databases)("on $name", ({ fresh }) => {
  test("a link is shown once, stored hashed, and makes one account with its role", async () => {
    const { member, stranger, join, logIn, db } = await openSite(fresh);
    const owner = await member("owner");
    const path = await invite(owner, "editor", "<b>The treasurer</b>");
    const token = path.split("/").at(-1);
    const people = await owner.get("/admin/people");
    expect(await texts(people, "[data-invitation] strong")).toEqual(["&lt;b&gt;The treasurer&lt;/b&gt;"]);
    expect(await people.text()).not.toContain(token);
    expect(JSON.stringify(await db.select().from(invitations))).not.toContain(token);
    expect(await texts(await stranger().get(path), ".fw-lead")).toEqual([
      "You are invited to join as an editor.",
    ]);

    const joined = await join(path, "Émile");
    expect([outcome(joined.reply), await isSignedIn(joined)]).toEqual(["303 /admin", true]);
    expect(await isSignedIn(await logIn("émile"))).toBe(true);
    const { reply } = await join(path, "other");
    expect([reply.status, ...(await errorsOf(reply))]).toEqual([404, GONE]);
    expect(await db.select().from(users)).toMatchObject([{}, { username: "Émile", role: "editor" }]);
  });

  test("of five people who use one link at once, one gets in", async () => {
    const { member, join, db } = await openSite(fresh);
    const path = await invite(await member("owner"), "viewer");
    const racers = await Promise.all(["aa", "bb", "cc", "dd", "ee"].map((name) => join(path, name)));
    expect(racers.map(({ reply }) => reply.status).sort()).toEqual([303, 404, 404, 404, 404]);
    expect((await Promise.all(racers.map(isSignedIn))).filter(Boolean)).toHaveLength(1);
    expect(await db.$count(users)).toBe(2);
  });

  test("whoever loses the race for a username keeps their invitation", async () => {
    const { member, join } = await openSite(fresh);
    const owner = await member("owner");
    const paths = [await invite(owner, "viewer"), await invite(owner, "viewer")];
    const racers = await Promise.all([join(paths[0], "Öl"), join(paths[1], "öL")]);
    const loser = racers.findIndex(({ reply }) => reply.status === 422);
    expect(await errorsOf(racers[loser].reply)).toEqual([TAKEN]);
    expect((await join(paths[loser], "oil")).reply.status).toBe(303);
  });

  test("the username is checked live, for the holder of an invitation only", async () => {
    const { member, stranger } = await openSite(fresh);
    const path = await invite(await member("owner", "Émile"), "viewer");
    const check = (at, username) => stranger().post(`${at}/check`, { _field: "username", username });
    expect(await (await check(path, "E\u0301MILE")).text()).toContain(TAKEN);
    expect(await (await check(path, "Emil")).text()).toContain("Looks good");
    const guessed = "/admin/invitations/guess";
    for (const reply of [
      await check(guessed, "Émile"),
      await stranger().post(guessed, { username: "Émile", _action: "update:" }),
    ]) {
      expect(reply.status).toBe(404);
      expect(await reply.text()).not.toContain(TAKEN);
    }
  });

  test.each([
    ["it expires", ({ db }) => db.update(invitations).set({ expiresAt: Date.now() - 1 })],
    ["it is revoked", (_, other) => other.post("/admin/people/invitations/1/revoke")],
    ["its owner is removed", (_, other) => other.post("/admin/people/1/remove", { sure: "on" })],
    ["its owner becomes an editor", (_, other) => other.post("/admin/people/1/role", { role: "editor" })],
  ])("a link stops working when %s", async (_, end) => {
    const site = await openSite(fresh);
    const path = await invite(await site.member("owner"), "owner");
    const other = await site.member("owner", "other");
    await end(site, other);
    const page = await site.stranger().get(path);
    expect([page.status, (await texts(page, "main p"))[0]]).toEqual([404, GONE]);
    expect((await site.join(path, "late")).reply.status).toBe(404);
    expect(await texts(await other.get("/admin/people"), "[data-invitation]")).toEqual([]);
  });

  test("revoking too late says so", async () => {
    const { member, join } = await openSite(fresh);
    const owner = await member("owner");
    await join(await invite(owner, "viewer"), "quick");
    await owner.post("/admin/people/invitations/1/revoke");
    expect(await texts(await owner.get("/admin/people"), "[data-flash]")).toEqual([
      "That invitation had already been used or revoked. Check the list of people.",
    ]);
  });
});
