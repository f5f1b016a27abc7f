import { expect, it } from "vitest";
import { defineForm, field, problem } from "../../src/index.ts";
import { pdfText } from "../support/pdf.ts";
import { ada, claim, scan } from "./people.ts";
import { onD1 } from "./support.ts";

const MARKUP = `"'></textarea><mark data-marked>&amp;{x}=1+1)`;
const marked = (page) => page.having("data-marked").concat(page.all("mark"));
const each = (make) => Object.fromEntries(kinds.map((kind) => [kind, make(kind)]));
const kinds = ["text", "longText", "email", "url", "date", "time", "integer", "decimal"];

const form = defineForm({
  slug: "all",
  title: "All",
  respondentsMay: ["change"],
  fields: {
    ...each((kind) => field[kind]({ label: kind, required: false })),
    choice: field.choice({ label: "Choice", required: false, options: { a: MARKUP } }),
    quoted: field.text({ label: "Quoted", required: false }),
    echo: field.text({ label: "Echo", required: false }),
    rows: field.rows({ label: "Rows", fields: { cell: field.text({ label: "Cell" }) } }),
    file: field.file({ label: "File", required: false }),
  },
  rules: (rule) => [
    rule.compute("echo", ["text"], ({ text }) => text),
    rule.check(["quoted"], ({ quoted }) => !quoted || problem("Not {quoted}", { quoted })),
  ],
});

it("markup stays text in a prefilled page, a refused one and every fragment", async () => {
  const site = await onD1({ forms: [form] });
  const typed = { ...each(() => MARKUP), quoted: MARKUP, "rows.0.cell": MARKUP };
  const sent = { ...typed, choice: MARKUP, _id: MARKUP, _lang: MARKUP, file: scan(MARKUP) };
  const pages = [
    await site.get(`/f/all?${new URLSearchParams(typed)}`),
    await site.submit("all", sent),
    await site.submit("all", sent, { "hx-request": "true" }),
    await site.submit("all", { ...sent, _action: MARKUP }),
  ];
  for (const page of pages) {
    expect(page.values).toMatchObject(typed);
    expect(marked(page)).toEqual([]);
  }
  expect(pages[1].errors.quoted).toBe(`Not ${MARKUP}`);
  for (const name of Object.keys(typed)) {
    const reply = await site.check("all", name, typed);
    expect([reply.status, marked(reply)]).toEqual([200, []]);
  }
  expect((await site.check("all", "text", typed)).all("output")[0].text).toBe(MARKUP);
  expect((await site.check("all", "quoted", typed)).errors.quoted).toBe(`Not ${MARKUP}`);
});

it("markup stays text on the private pages, in the receipt and in a download's headers", async () => {
  const site = await onD1({ forms: [form], site: { name: MARKUP } });
  const typed = { text: MARKUP, longText: MARKUP, "rows.0.cell": MARKUP };
  const file = new File(["<html><mark>"], "<mark>;\nX-Marked: 1.html", { type: "text/html" });
  const path = await site.store("all", { ...typed, choice: "a", file });
  const [page, editor] = [await site.get(path), await site.get(`${path}/edit/all`)];
  expect(page.answers).toMatchObject({
    ...typed,
    echo: MARKUP,
    choice: MARKUP,
    file: expect.stringContaining("<mark>"),
  });
  expect(editor.values).toMatchObject(typed);
  expect([marked(page), marked(editor)]).toEqual([[], []]);
  // The five answers, and the site's name.
  expect(
    (await pdfText((await site.get(`${path}/receipt.pdf`)).bytes)).split(MARKUP).length - 1,
  ).toBeGreaterThanOrEqual(6);

  const { headers } = await site.get(`${path}/files/file`);
  expect(headers.get("content-disposition")).toMatch(/^attachment; filename="<mark>;[^"]*X-Marked: 1.html"/);
  expect([headers.get("x-marked"), headers.get("x-content-type-options")]).toEqual([null, "nosniff"]);
});

it("nothing below a private link is cached, indexed or passed on as a referrer", async () => {
  const site = await onD1();
  const path = await site.store("registration", ada);
  const claimed = await site.store("expenses", { ...claim, receipt: scan() });
  const editor = `${path}/edit/registration`;
  const addresses = [
    path,
    `${path}/receipt.pdf`,
    `${path}/cancel`,
    `${path}/nothing`,
    editor,
    `${claimed}/files/receipt`,
  ];
  const replies = [
    ...(await Promise.all(addresses.map((address) => site.get(address)))),
    await site.post(editor, { name: "" }),
    await site.post(`${editor}/check`, { _field: "name" }),
    await site.post(`${path}/cancel`, {}, { origin: "null" }),
    await site.post(`${path}/cancel`, {}),
  ];
  for (const { headers } of replies) {
    const policy = ["cache-control", "x-robots-tag", "referrer-policy"].map((name) => headers.get(name));
    expect(policy).toEqual(["private, no-store", "noindex", "same-origin"]);
  }
});

it("every page has a strict policy, needs nothing that it forbids, and stays out of shared caches", async () => {
  const site = await onD1();
  const path = await site.store("registration", ada);
  const addresses = ["/", "/f/registration", "/f/booking", "/f/expenses", path, `${path}/cancel`, "/nowhere"];
  for (const page of [
    ...(await Promise.all(addresses.map((address) => site.get(address)))),
    await site.submit("booking", {}),
  ]) {
    expect(page.headers.get("content-security-policy")).toBe(
      "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'",
    );
    expect(page.headers.get("cache-control")).toMatch(/^private, no-/);
    expect(
      [page.all("style"), page.having("style"), page.all("script").filter(({ src }) => !src)].flat(),
    ).toEqual([]);
    expect(page.elements.filter(({ src, href }) => /^(https?:)?\/\//.test(src ?? href ?? ""))).toEqual([]);
  }
});

it("its cookies are out of reach of scripts and of plain HTTP", async () => {
  const site = await onD1();
  const replies = [await site.get("/?lang=fr"), await site.submit("registration", ada)];
  expect(replies.flatMap(({ headers }) => headers.getSetCookie())).toEqual([
    expect.stringMatching(/^fw_lang=fr;.*HttpOnly; Secure; SameSite=Lax$/),
    expect.stringMatching(/^fw_flash=.*HttpOnly; Secure; SameSite=Lax$/),
  ]);
});
