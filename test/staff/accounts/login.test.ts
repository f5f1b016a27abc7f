import { describe, expect, test } from "vitest";
import { attempts } from "../../../src/db/schema/staff.ts";
import { databases } from "../../support/databases.ts";
import { PASSWORD } from "../support.ts";
import { errorsOf, isSignedIn, openSite, outcome, texts, twice } from "./site.ts";

const ada = { username: "ada", password: PASSWORD };

describe.each(databases)("on $name", ({ fresh }) => {
  test("a wrong password and an unknown user get the same page", async () => {
    const { setUp, logIn } = await openSite(fresh);
    await setUp("ada");
    const [known, unknown] = [(await logIn("ada", "wrong")).reply, (await logIn("bob", "wrong")).reply];
    expect([known.status, ...(await errorsOf(known))]).toEqual([
      422,
      "The username or the password is wrong",
    ]);
    const general = async (reply) => (await reply.text()).replace(/"(ada|bob|[\da-f-]{36})"/g, "");
    expect(await general(unknown)).toBe(await general(known));
    expect(await isSignedIn(await logIn(" ADA "))).toBe(true);
  });

  test("sign-in leads back to a staff page of this site, and nowhere else", async () => {
    const { setUp, stranger } = await openSite(fresh);
    await setUp("ada");
    for (const [next, location] of [
      ["/admin/forms/registration?q=a%20b", "/admin/forms/registration?q=a%20b"],
      ["/admin/é\r\nx", "/admin/%C3%A9x"],
      ["https://example.com/admin", "/admin"],
      ["//example.com/admin", "/admin"],
      ["/\\example.com/admin", "/admin"],
      ["/admin/..//example.com", "/admin"],
      ["javascript:alert(1)", "/admin"],
      ["http://", "/admin"],
    ]) {
      const reply = await stranger().post(`/admin/login?${new URLSearchParams({ next })}`, ada);
      expect(outcome(reply)).toBe(`303 ${location}`);
    }
  });

  test("the username is remembered on request, in a signed cookie", async () => {
    const { setUp, stranger } = await openSite(fresh);
    await setUp("Zoë");
    const client = stranger();
    const filled = async () =>
      (await texts(await client.get("/admin/login"), "[name=username][value^=Zo], [name=remember][checked]"))
        .length;
    await client.post("/admin/login", { ...ada, username: "zoë", remember: "on" });
    expect(await filled()).toBe(2);
    const signed = client.cookies.get("fw_username");
    client.cookies.set("fw_username", signed.replace("Zo", "Zoo"));
    expect(await filled()).toBe(0);
    client.cookies.set("fw_username", signed);
    await client.post("/admin/login", { ...ada, username: "zoë" });
    expect(await filled()).toBe(0);
  });

  test.each(["ada", "nobody"])("of twelve guesses at once for %s, five are looked at", async (username) => {
    const { setUp, logIn } = await openSite(fresh);
    await setUp("ada");
    const guesses = await Promise.all(Array.from({ length: 12 }, () => logIn(username, "wrong")));
    const statuses = guesses.map(({ reply }) => reply.status).sort();
    expect(statuses).toEqual([...Array(5).fill(422), ...Array(7).fill(429)]);
    const { reply } = await logIn(username.toUpperCase());
    expect(await errorsOf(reply)).toEqual(["Too many failed attempts. Try again in a minute."]);
    expect(reply.headers.get("retry-after")).toMatch(/^\d+$/);
  });

  test("the wait doubles up to 15 minutes, and a right password or a quiet day ends it", async () => {
    const { setUp, logIn, db } = await openSite(fresh);
    await setUp("ada");
    await logIn("ada", "wrong");
    for (const [count, minutes] of [
      [6, 2],
      [7, 4],
      [500, 15],
    ]) {
      await db.update(attempts).set({ count, retryAt: Date.now() - 1 });
      expect((await logIn("ada", "wrong")).reply.status).toBe(422);
      expect(await errorsOf((await logIn("ada")).reply)).toEqual([
        `Too many failed attempts. Try again in ${minutes} minutes.`,
      ]);
    }
    await db.update(attempts).set({ retryAt: Date.now() - 25 * 3_600_000 });
    await logIn("ada", "wrong");
    expect(await db.select().from(attempts)).toMatchObject([{ count: 1 }]);
    await logIn("ada");
    expect(await db.select().from(attempts)).toEqual([]);
  });

  test("a network over its limit is turned away, with the username kept", async () => {
    const { logIn, env } = await openSite(fresh);
    env.SUBMIT_LIMIT = { limit: async () => ({ success: false }) };
    const { reply } = await logIn("ada");
    expect([reply.status, ...(await errorsOf(reply))]).toEqual([
      429,
      "Too many requests have come from your network. Wait a minute, then try again.",
    ]);
    expect(await reply.text()).toContain('value="ada"');
  });

  test("accounts and sessions outlive a change of SECRET", async () => {
    const { setUp, logIn, env } = await openSite(fresh);
    const owner = await setUp("ada");
    env.SECRET = "another-secret-0123456789-0123456789";
    expect([await isSignedIn(owner), await isSignedIn(await logIn("ada"))]).toEqual([true, true]);
  });

  test("changing a password needs the current one, and ends the other sessions", async () => {
    const { setUp, logIn } = await openSite(fresh);
    const [here, elsewhere] = [await setUp("ada"), await logIn("ada")];
    const change = (current) => here.post("/admin/password", { current, ...twice("another password") });
    expect(await errorsOf(await change("wrong"))).toEqual(["That is not your current password"]);
    expect(await isSignedIn(elsewhere)).toBe(true);
    expect(outcome(await change(PASSWORD))).toBe("303 /admin");
    const clients = [here, elsewhere, await logIn("ada"), await logIn("ada", "another password")];
    expect(await Promise.all(clients.map(isSignedIn))).toEqual([true, false, false, true]);
  });

  test("guesses at the current password are slowed too", async () => {
    const { setUp } = await openSite(fresh);
    const owner = await setUp("ada");
    const change = (current) => owner.post("/admin/password", { current, ...twice() });
    await Promise.all(["a", "b", "c", "d", "e"].map(change));
    expect((await change(PASSWORD)).status).toBe(429);
  });
});
