import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { sessions, users } from "../../../src/db/schema/staff.ts";
import { databases } from "../../support/databases.ts";
import { errorsOf, isSignedIn, openSite, outcome, texts } from "./site.ts";

const setRole = (by, { id }, role) => by.post(`/admin/people/${id}/role`, { role });
const remove = (by, { id }) => by.post(`/admin/people/${id}/remove`, { sure: "on" });

describe.each(databases)("on $name", ({ fresh }) => {
  test("a new role and a removal take effect on the next request", async () => {
    const { member, db } = await openSite(fresh);
    const [owner, ada] = [await member("owner"), await member("editor", "ada")];
    const form = await owner.get(`/admin/people/${ada.id}/role`);
    expect(await texts(form, ".fw-lead")).toEqual(["Choose what ada may do. It takes effect at once."]);
    expect(await texts(form, "[value=editor][checked]")).toHaveLength(1);

    expect((await ada.get("/admin/people")).status).toBe(403);
    expect(outcome(await setRole(owner, ada, "owner"))).toBe("303 /admin/people");
    expect((await ada.get("/admin/people")).status).toBe(200);
    expect((await owner.post(`/admin/people/${ada.id}/remove`)).status).toBe(422);
    expect(outcome(await remove(owner, ada))).toBe("303 /admin/people");
    expect(await isSignedIn(ada)).toBe(false);
    expect(await db.select().from(sessions)).toMatchObject([{ userId: owner.id }]);
  });

  test("the last owner can neither step down nor leave", async () => {
    const { member } = await openSite(fresh);
    const [owner, editor] = [await member("owner"), await member("editor")];
    for (const reply of [await setRole(owner, owner, "editor"), await remove(owner, owner)])
      expect(await errorsOf(reply)).toEqual(["The site needs an owner. Make someone else an owner first"]);
    await setRole(owner, editor, "owner");
    expect(outcome(await setRole(owner, owner, "viewer"))).toBe("303 /admin");
  });

  test.each([
    ["remove", remove],
    ["demote", (by, whom) => setRole(by, whom, "viewer")],
  ])("two owners who %s each other at once leave one", async (_, act) => {
    const { member, db } = await openSite(fresh);
    const [one, other] = [await member("owner", "one"), await member("owner", "other")];
    await Promise.all([act(one, other), act(other, one)]);
    expect(await db.$count(users, eq(users.role, "owner"))).toBe(1);
  });

  test("a bad id is a 404 among the staff pages, and a bad role a 422", async () => {
    const { member } = await openSite(fresh);
    const owner = await member("owner");
    for (const id of ["99", "x", "1.0", "-1", "9".repeat(30)]) {
      const reply = await owner.get(`/admin/people/${id}/role`);
      expect([reply.status, ...(await texts(reply, ".fw-staff h1"))]).toEqual([404, "Page not found"]);
    }
    expect(await errorsOf(await setRole(owner, owner, "root"))).toEqual([
      "Choose one of the options on offer for “Role”",
    ]);
  });
});
