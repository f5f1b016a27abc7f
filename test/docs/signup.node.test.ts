import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { afterAll, beforeAll, expect, it } from "vitest";
import { blocksOf, read, root, sampleProject } from "./manual.ts";

const [{ code }] = blocksOf("docs/hono.md", "ts");
const [{ code: createTable }] = blocksOf("docs/hono.md", "sql");

let bundled: string;
let modules: string[];
let miniflare: Miniflare;
let origin: string;

beforeAll(async () => {
  const folder = sampleProject({ "signup.ts": code });
  const { outputFiles, metafile } = await build({
    entryPoints: [join(folder, "signup.ts")],
    absWorkingDir: root,
    alias: { formwright: "./src/index.ts" },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
  });
  bundled = outputFiles[0].text;
  modules = Object.keys(Object.values(metafile.outputs)[0].inputs);
  miniflare = new Miniflare(
    convertV4MiniflareOptions({
      modules: true,
      script: bundled,
      compatibilityDate: "2026-12-01",
      d1Databases: ["DB"],
      bindings: { SECRET: "a secret" },
      host: "127.0.0.1",
      cf: false,
    }),
  );
  origin = (await miniflare.ready).origin;
  await query(createTable);
});
afterAll(() => miniflare?.dispose());

const query = async (sql: string) => (await miniflare.getD1Database("DB")).prepare(sql).raw();
const post = (path: string, values: Record<string, string>) =>
  fetch(origin + path, {
    method: "POST",
    headers: { origin },
    body: new URLSearchParams(values),
    redirect: "manual",
  });
const verdict = async (reply: Response) =>
  /data-message-for="username" data-state="(\w+)"[^>]*>([^<]*)/.exec(await reply.text()).slice(1);
const TAKEN = ["error", "This “Username” is already taken"];

it("takes at most 40 lines", () => {
  expect(code.trimEnd().split("\n").length).toBeLessThanOrEqual(40);
});

it("signs someone up, shows the flash, and then says live that the name is taken", async () => {
  const check = async (username: string) =>
    verdict(await post("/signup/check", { _field: "username", username }));
  expect(await check("öland")).toEqual(["ok", "Looks good"]);

  const reply = await post("/signup", { username: "Öland", email: "o@example.com" });
  expect([reply.status, reply.headers.get("location")]).toEqual([303, "/signup"]);
  const cookie = reply.headers.getSetCookie()[0].split(";")[0];
  const page = await (await fetch(`${origin}/signup`, { headers: { cookie } })).text();

  expect(page).toMatch(/data-flash="success"[^>]*><p>Welcome, Öland</);
  expect(page).toContain('hx-post="/signup/check"');
  expect(await query("select * from users where key = 'öland'")).toEqual([
    ["öland", "Öland", "o@example.com"],
  ]);
  expect(await check("öland")).toEqual(TAKEN);
});

it("lets one of ten racing posts have a name", async () => {
  const racing = Array.from({ length: 10 }, () =>
    post("/signup", { username: "race", email: "r@example.com" }),
  );
  const losers = (await Promise.all(racing)).filter(({ status }) => status !== 303);
  expect(await Promise.all(losers.map(verdict))).toEqual(Array(9).fill(TAKEN));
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
  expect(bundled).not.toMatch(/fw-staff|formwright_/);
});

it("weighs what the manual says, to within a tenth", () => {
  const stated = Number(/(\d+) KB gzipped/.exec(read("docs/hono.md"))?.[1]);
  const measured = gzipSync(bundled).length / 1024;
  expect(Math.abs(measured / stated - 1), `It weighs ${Math.round(measured)} KB`).toBeLessThan(0.1);
});
