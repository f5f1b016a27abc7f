/** @jsxImportSource hono/jsx */
import { expect, it } from "vitest";
import { createApp, listener, responseLookup } from "../../src/app.ts";
import { booking } from "../../src/forms/booking.ts";
import { registration } from "../../src/forms/registration.ts";
import { defineForm, field } from "../../src/index.ts";
import { pdfText } from "../support/pdf.ts";
import { ada, stay } from "./people.ts";
import { count, onD1, visit } from "./support.ts";

const poll = (slug, settings) =>
  defineForm({ slug, title: slug, fields: { name: field.text({ label: "Name" }) }, ...settings });
const stylesheets = (page) => page.all("link").flatMap(({ rel, href }) => (rel === "stylesheet" ? href : []));

it("lists the open forms, in the reader's language", async () => {
  const forms = [
    registration,
    poll("past", { closes: "2020-01-01" }),
    poll("future", { opens: "2090-01-01" }),
    booking,
  ];
  const page = await (await onD1({ forms })).get("/?lang=de");
  expect(page.all("a").flatMap(({ href, text }) => (href.startsWith("/f/") ? [[href, text]] : []))).toEqual([
    ["/f/registration", expect.stringContaining("Anmeldung zum Workshop")],
    ["/f/booking", expect.stringContaining("Zimmerbuchung")],
  ]);
  expect((await (await onD1({ forms: [] })).get("/")).lines).toEqual(["No forms are open at the moment."]);
});

it.each([
  [{ closes: "2020-01-01" }, "This form closed on 1 January 2020 at 23:59 (Paris time)."],
  [{ opens: "2090-03-01T09:00" }, "This form opens on 1 March 2090 at 09:00 (Paris time)."],
])("a form with %j takes nothing, and gives back what was typed", async (dates, line) => {
  const site = await onD1({ forms: [poll("poll", dates)], timeZone: "Europe/Paris" });
  const page = await site.get("/f/poll?lang=en-GB");
  expect([page.lines, page.all("form")]).toEqual([[line], []]);
  const late = await site.submit("poll", { name: "Ada" });
  expect([late.status, late.notice, late.values.name]).toEqual([403, line, "Ada"]);
  expect((await site.check("poll", "name", { name: "Ada" })).text).toBe(line);
  expect(await count(site.env)).toBe(0);
});

it("a full form says so, until someone cancels", async () => {
  const form = poll("poll", { respondentsMay: ["change", "cancel"], rules: (rule) => [rule.capacity(1)] });
  const site = await onD1({ forms: [form] });
  const opened = await site.get("/f/poll");
  const path = await site.store("poll", { name: "Ada" });
  const page = await site.get("/f/poll");
  expect([page.lines, page.all("form")]).toEqual([["All places are taken"], []]);
  const late = await opened.submit({ name: "Grace" });
  expect([late.status, Object.values(late.errors), late.values.name]).toEqual([
    422,
    ["All places are taken"],
    "Grace",
  ]);
  expect((await (await site.get(`${path}/edit/poll`)).submit({ name: "Augusta" })).location).toBe(path);
  await site.post(`${path}/cancel`, {});
  expect((await late.submit()).status).toBe(303);
});

it.each([
  "/nowhere",
  "/f/nothing",
  "/f/booking/check",
  "/r/short",
  `/r/${"0".repeat(32)}`,
  `/r/${"0".repeat(32)}/receipt.pdf`,
  "/r/%E0%A4%A",
  "/assets/form.js",
])("%s gets the 404 page", async (path) => {
  const page = await (await onD1()).get(path, { "accept-language": "de" });
  expect([page.status, page.heading]).toEqual([404, "Seite nicht gefunden"]);
  expect(page.headers.get("cache-control")).toContain("private");
});

it("forgives a slash at the end of an address", async () => {
  expect((await (await onD1()).get("/f/booking/?lang=fr")).location).toBe(
    "https://forms.example/f/booking?lang=fr",
  );
});

it.each(["SECRET", "SETUP_TOKEN"])("serves nothing without %s, and names it", async (name) => {
  const { env } = await onD1();
  const site = visit({ ...env, [name]: undefined });
  for (const { status, text } of [
    await site.get("/"),
    await site.submit("booking", stay),
    await site.check("booking", "name", stay),
  ])
    expect([status, text]).toEqual([
      500,
      `The secret ${name} is not set. Run "npx wrangler secret put ${name}", or locally "npm start".`,
    ]);
  expect(await count(env)).toBe(0);
});

it("carries the site's name and logo on every page, and its name in the receipt", async () => {
  const logo = "https://images.example/logo.svg";
  const site = await onD1({ site: { name: "Quay & Co", logo } });
  const path = await site.store("registration", ada);
  for (const address of ["/", "/f/booking", path, `${path}/cancel`, "/nowhere"]) {
    const page = await site.get(address);
    expect([page.all("header")[0].text, page.all("img")[0].src]).toEqual(["Quay & Co", logo]);
    expect(page.all("title")[0].text).toMatch(/. – Quay & Co$/);
    expect(page.headers.get("content-security-policy")).toContain(
      "img-src 'self' data: https://images.example;",
    );
  }
  expect(await pdfText((await site.get(`${path}/receipt.pdf`)).bytes)).toContain("Quay & Co");
});

it("serves colours and CSS after its own, under a name that changes with them", async () => {
  const colors = { accent: { light: "#004400", dark: "#ccffcc" }, background: "#fafafa" };
  const site = await onD1({ site: { colors, css: "h1{margin:0}" } });
  const [, theme] = stylesheets(await site.get("/"));
  expect((await site.get(theme)).text).toBe(
    ":root{--fw-accent:light-dark(#004400,#ccffcc);--fw-on-accent:light-dark(#fff,#000);" +
      "--fw-background:light-dark(#fafafa,#10131a);}h1{margin:0}",
  );
  expect(stylesheets(await visit(site.env, { site: { colors } }).get("/"))[1]).not.toBe(theme);
});

it("draws with the deployer's layout and widgets", async () => {
  const layout = ({ site, head, children }) => (
    <html lang="en">
      <head>{head}</head>
      <body data-site={site.name}>{children}</body>
    </html>
  );
  const text = ({ attributes, text }) => <input {...attributes} value={text} data-own="" />;
  const site = await onD1({ site: { name: "Quay" }, layout, widgets: { text } });
  const path = await site.store("booking", stay);
  for (const address of ["/", "/f/booking", path, "/nowhere"])
    expect((await site.get(address)).all("body")[0]["data-site"]).toBe("Quay");
  for (const address of ["/f/booking", `${path}/edit/booking`])
    expect((await site.get(address)).having("data-own").map(({ name }) => name)).toEqual([
      "name",
      "email",
      "guests",
    ]);
});

it("offers the deployer's languages and wording", async () => {
  const translations = { pt: { "Room booking": "Reserva" }, en: { "response.receipt": "Print" } };
  const site = await onD1({ locales: ["en-GB", "pt"], translations });
  expect((await site.get(await site.store("booking", stay))).all("a").map(({ text }) => text)).toContain(
    "Print",
  );
  expect((await site.get("/f/booking?lang=fr")).heading).toBe("Room booking");
  expect((await site.get("/f/booking?lang=pt")).heading).toBe("Reserva");
});

const audit = (settings) => listener({ name: "audit", run() {}, ...settings });

it.each([
  [{ forms: undefined }, "forms: there is no list"],
  [{ forms: booking }, "forms: there is no list"],
  [{ forms: [{ slug: "plain" }] }, "forms: each must be made by defineForm"],
  [{ forms: [booking, booking] }, 'two have the slug "booking"'],
  [
    { forms: [poll("poll", { fields: { size: field.text({ label: "Size", widget: "slider" }) } })] },
    '"slider"',
  ],
  [{ listeners: [audit({ forms: ["bookng"] })] }, 'there is no form "bookng". Use one of: booking.'],
  [{ listeners: [audit(), audit()] }, 'Two listeners are named "audit"'],
  [{ listeners: [() => {}] }, "listeners: each must be made by listener or webhook"],
  [{ site: { logo: "http://images.example/logo.png" } }, "site.logo: give an https: or data: address"],
  [{ site: { colors: { accent: "red" } } }, 'site.colors.accent: write a colour like "#2b50c8"'],
  [{ site: { colors: { text: { light: "#000000" } } } }, "site.colors.text: write a colour"],
  [{ site: { colors: { border: "#000000" } } }, "site.colors.border: there is no such colour"],
  [{ locales: [] }, "locales: the list is empty"],
  [{ timeZone: "Europe/Atlantis" }, "Europe/Atlantis"],
])("createApp names mistake %#", (options, message) => {
  expect(() => createApp({ forms: [booking], ...options })).toThrow(message);
});

it("a lookup needs a unique field", () => {
  expect(() => responseLookup(registration, "name")).toThrow('it needs an index. Add rule.unique("name")');
});
