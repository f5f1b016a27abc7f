import { Hono } from "hono";
import { expect, test } from "vitest";
import { setFlash, takeFlash } from "../../src/index.ts";

const env = { SECRET: "a-secret-for-these-tests-0123456789" };
const failing = (error, c) => c.text(error.message, 500);

function set(flash, options = undefined, bindings = env) {
  const app = new Hono().onError(failing).get("/", async (c) => {
    await setFlash(c, flash, options);
    return c.redirect("/next", 303);
  });
  return app.request("https://example.com/", {}, bindings);
}

const cookieOf = (response) => response.headers.get("set-cookie").split(";")[0];
const reader = new Hono().get("*", async (c) => c.json((await takeFlash(c)) ?? null));
const take = (cookie, path = "/next") => reader.request(path, { headers: { cookie } }, env);

test("a flash crosses one redirect, on a page that is not cached", async () => {
  const sent = await set({ messages: ["Gespeichert; 報告"], tone: "info", values: { id: 7 } });
  expect(sent.headers.get("set-cookie")).toMatch(/; Max-Age=300; Path=\/; HttpOnly; Secure; SameSite=Lax$/);

  const page = await take(cookieOf(sent));
  expect(await page.json()).toEqual({ messages: ["Gespeichert; 報告"], tone: "info", values: { id: 7 } });
  expect(page.headers.get("set-cookie")).toMatch(/^fw_flash=; Max-Age=0/);
  expect(page.headers.get("cache-control")).toBe("private, no-store");
});

test("a tampered flash is ignored and cleared", async () => {
  const cookie = cookieOf(await set("Saved"));
  const foreign = cookieOf(await set("Saved", { secret: "another" }));
  for (const tampered of [cookie.replace("=e", "=f"), cookie.split(".")[0], foreign, "fw_flash=%E0%."]) {
    const page = await take(tampered);
    expect(await page.json(), tampered).toBeNull();
    expect(page.headers.get("set-cookie"), tampered).toMatch(/^fw_flash=; Max-Age=0/);
  }
});

test.each(["/next", "/été"])("a flash for %s is left alone by other pages", async (path) => {
  const cookie = cookieOf(await set("Saved", { path }));
  const other = await take(cookie, "/other");
  expect([await other.json(), other.headers.get("set-cookie")]).toEqual([null, null]);
  expect((await (await take(cookie, path)).json()).messages).toEqual(["Saved"]);
});

test.each(["a", "é", "報", "😀", '"', "\0"])(
  "a long flash of %j is shortened to fit a cookie",
  async (unit) => {
    for (const count of [700, 940, 2800, 100_000]) {
      const sent = await set(unit.repeat(count));
      expect(sent.headers.get("set-cookie").length).toBeLessThan(4096);
      const [message] = (await (await take(cookieOf(sent))).json()).messages;
      expect([...new Set(message.replace(/…$/, ""))]).toEqual([unit]);
    }
  },
);

test.each([
  [
    { values: { text: "a".repeat(3000) } },
    env,
    "A flash holds about 2850 bytes. Pass an id instead of the data itself.",
  ],
  ["Saved", {}, "A flash is signed, so it needs a secret. Set the SECRET binding or pass `secret`."],
])("misuse %# names its fix", async (flash, bindings, message) => {
  expect(await (await set(flash, undefined, bindings)).text()).toBe(message);
});
