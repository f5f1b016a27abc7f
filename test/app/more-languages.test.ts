import { describe, expect, it } from "vitest";
import { CATALOGUES } from "../../src/i18n/built-in.ts";
import { withoutIsolates } from "../../src/i18n/isolate.ts";
import { defineForm, field } from "../../src/index.ts";
import { boxOffice, linkIn } from "../mail/support.ts";
import { databases } from "../support/databases.ts";
import { pdfText } from "../support/pdf.ts";
import { onD1 } from "./support.ts";

const TYPED = ["day", "hour", "moment", "count", "weight", "price"];

// Its own texts are digits, so that any English on a page is ours.
const formIn = (language, { confirm, ...more } = {}) =>
  defineForm({
    slug: "a",
    title: "0",
    language,
    timeZone: "Asia/Tokyo",
    fields: {
      email: field.email({ label: "1", confirm }),
      day: field.date({ label: "2" }),
      hour: field.time({ label: "3" }),
      moment: field.dateTime({ label: "4" }),
      count: field.integer({ label: "5" }),
      weight: field.decimal({ label: "6" }),
      price: field.money({ label: "7", currency: "EUR" }),
    },
    ...more,
  });

const ENGLISH = /\b(the|this|your|you|response|enter|fill|confirm|sent|example(?!\.))\b/i;
const wordsOn = (page) => page.all("main")[0].text;
const unreadable = Object.fromEntries(TYPED.map((name) => [name, "?"]));

it.each([
  ["pt", /como (.+)/],
  ["pt-PT", /como (.+)/],
  ["it", /esempio (.+)/],
  ["nl", /zoals (.+)/],
  ["pl", /np\. (.+)/],
  ["ja", /例：(.+)）/],
  ["zh", /例如 (.+)/],
  ["ar", /مثل (.+)/],
  ["ar-EG", /مثل (.+)/],
])(
  "a form in %s reads its own samples, and has its pages, mail and receipt in it",
  async (locale, sample) => {
    const words = await CATALOGUES[locale.slice(0, 2)]();
    const site = boxOffice(await databases[0].fresh(), { forms: [formIn(locale, { confirm: true })] });
    const refused = await (await site.get("/f/a")).submit(unreadable);
    // As if copied from the page, with any invisible marks.
    const samples = Object.fromEntries(TYPED.map((name) => [name, sample.exec(refused.errors[name])[1]]));
    const { errors, location } = await refused.submit({ ...samples, email: "a@example.org" });
    expect(errors).toEqual({});

    const unconfirmed = await site.get(location);
    const [mail] = await site.mailTo("a");
    expect(withoutIsolates(mail.subject)).toBe(words["mail.confirm.subject"].replace("{title}", "0"));
    const asking = await site.get(linkIn(mail));
    await site.post(linkIn(mail), {});
    const confirmed = await site.get(location);
    expect(wordsOn(confirmed)).toContain(words["response.receipt"]);

    const receipt = await site.get(`${location}/receipt.pdf`);
    const [, name] = /([^=']+)$/.exec(receipt.headers.get("content-disposition"));
    expect(decodeURIComponent(name)).toBe(
      words["response.receiptFile"].replace("{slug}", "a").replace("{id}", "1"),
    );

    // No fonts are served here, so the receipt has boxes for other scripts, but any English would show.
    const pages = [refused, unconfirmed, asking, confirmed, await site.get("/nothing")].map(wordsOn);
    const mails = (await site.mailTo("a")).map(({ text }) => text.replace(/https:\S+/g, ""));
    for (const text of [...pages, ...mails, await pdfText(receipt.bytes)]) expect(text).not.toMatch(ENGLISH);
  },
);

it.each([
  [{ forms: [formIn("en", { translations: { pl: { 0: "Zero" } } })] }],
  [{ forms: [formIn("en")], translations: { pl: { 0: "Zero" } } }],
  [{ forms: [formIn("en")], locales: ["en-GB", "pl"] }],
])("a translation or `locales` brings our words with it", async (options) => {
  const page = await (await onD1(options)).get("/f/a", { "accept-language": "pl-PL" });
  expect((await page.submit({})).errors.day).toBe("Wypełnij pole „2”");
});

describe("Chinese", () => {
  it.each([
    ["zh-CN", "请填写“2”", undefined],
    ["zh-Hans", "请填写“2”", undefined],
    ["zh-TW", "Fill in “2”", "en"],
    ["zh-HK", "Fill in “2”", "en"],
    ["zh-Hant", "Fill in “2”", "en"],
  ])("in %s says %s", async (language, text, lang) => {
    const page = await (await (await onD1({ forms: [formIn(language)] })).get("/f/a")).submit({});
    expect([page.messages.day.text, page.messages.day.lang]).toEqual([text, lang]);
  });

  it("is offered as Simplified", async () => {
    const page = await (await onD1({ forms: [formIn("en")], locales: ["en-GB", "zh"] })).get("/f/a");
    expect(page.elements.find(({ lang }) => lang === "zh").text).toContain("简体");
  });
});

describe("staff pages in a language that only respondents have", () => {
  const options = { forms: [formIn("en")], locales: ["ja"] };

  it("are English throughout", async () => {
    const site = boxOffice(await databases[0].fresh(), options);
    const staff = await site.staff();
    const login = await (await site.get("/admin/login")).submit({});
    expect(login.errors.username).toBe("Fill in “Username”");
    const values = {
      day: "2027-03-27",
      hour: "14:30",
      moment: "2027-03-27 14:30",
      count: "1",
      weight: "1",
      price: "1",
    };
    await site.store("a", { _lang: "ja", email: "a@example.org", ...values });
    for (const page of [login, await staff.get("/admin/forms/a"), await staff.get("/admin/forms/a/1")])
      expect(wordsOn(page)).not.toMatch(/[\p{Script=Hiragana}\p{Script=Katakana}]/u);
  });

  it("take our words in it once the site translates theirs", async () => {
    const site = await onD1({ ...options, translations: { ja: { "staff.login.title": "ログイン" } } });
    const login = await (await site.get("/admin/login")).submit({});
    expect(login.errors.username).toBe("「Username」を入力してください");
  });
});
