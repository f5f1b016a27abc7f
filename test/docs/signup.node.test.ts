import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { blocksOf, read } from "./manual.ts";
import { serveSample, verdict } from "./serve.ts";

const [{ code }] = blocksOf("docs/hono.md", "ts");
const { script, modules, query, get, post } = await serveSample(code);
await query(blocksOf("docs/hono.md", "sql")[0].code);

const TAKEN = "error: This is already taken. Enter something else for “Username”";

it("takes at most 40 lines", () => {
  expect(code.trimEnd().split("\n").length).toBeLessThanOrEqual(40);
});

it("signs someone up, shows the flash, and then says live that the name is taken", async () => {
  const check = async (username: string) =>
    verdict(await post("/signup/check", { _field: "username", username }), "username");
  expect(await check("öland")).toBe("ok: Looks good");

  const reply = await post("/signup", { username: "Öland", email: "o@example.com" });
  expect([reply.status, reply.headers.get("location")]).toEqual([303, "/signup"]);
  const cookie = reply.headers.getSetCookie()[0].split(";")[0];
  const page = await (await get("/signup", { cookie })).text();

  expect(page).toMatch(/data-flash="success"[^>]*><p>Welcome, Öland</);
  expect(page).toContain('hx-post="/signup/check"');
  expect(await query("select * from users where key = 'öland'")).toEqual([
    ["öland", "Öland", "o@example.com"],
  ]);
  expect(await check("öland")).toBe(TAKEN);
});

it("lets one of ten racing posts have a name", async () => {
  const racing = Array.from({ length: 10 }, () =>
    post("/signup", { username: "race", email: "r@example.com" }),
  );
  const losers = (await Promise.all(racing)).filter(({ status }) => status !== 303);
  expect(await Promise.all(losers.map((reply) => verdict(reply, "username")))).toEqual(Array(9).fill(TAKEN));
});

it("downloads valid details and stores nothing", async () => {
  const details = { username: "saver", email: "s@example.com" };
  const reply = await post("/signup", { ...details, _action: "save" });
  expect(reply.headers.get("content-disposition")).toMatch(/^attachment; filename="?details\.json/);
  expect(await reply.json()).toEqual(details);
  expect(await query("select * from users where key = 'saver'")).toEqual([]);
  expect((await post("/signup", { ...details, email: "s", _action: "save" })).status).toBe(422);
});

it("bundles none of the app, its storage or its heavy libraries", () => {
  const unwanted =
    /(src|templates)\/(app|staff|responses|events|documents|db)\/|migrations|font|phone|libpdf|fflate|libsql|standardwebhooks/;
  expect(modules).toContain("src/engine/web/check.ts");
  expect(modules.filter((path) => unwanted.test(path))).toEqual([]);
  // The generated assets share a module, so its name does not tell which of them came along.
  expect(script.match(/fw-staff|formwright_/)?.[0]).toBeUndefined();
});

it("weighs what the manual says, to within a tenth", () => {
  const stated = Number(/(\d+) KB gzipped/.exec(read("docs/hono.md"))?.[1]);
  const measured = gzipSync(script).length / 1024;
  expect(Math.abs(measured / stated - 1), `It weighs ${Math.round(measured)} KB`).toBeLessThan(0.1);
});
