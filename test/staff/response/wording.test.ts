import { describe, expect, it } from "vitest";
import { defineForm, field } from "../../../src/index.ts";
import { scan } from "../../app/people.ts";
import { storedFiles, visit } from "../../app/support.ts";
import { databases } from "../../support/databases.ts";
import { pdfText } from "../../support/pdf.ts";
import { historyOf, member } from "./support.ts";

const INBOX = "/admin/forms/fair";
const fair = (year, currency, timeZone) => ({
  timeZone,
  forms: [
    defineForm({
      slug: "fair",
      title: `Fair ${year}`,
      fields: {
        terms: field.checkbox({ label: `I accept the ${year} terms` }),
        fee: field.money({ label: `Fee ${year}`, currency }),
        at: field.dateTime({ label: "Arrival" }),
        plan: field.file({ label: "Plan", required: false, when: { terms: true } }),
      },
    }),
  ],
});
const [first, second] = [fair(2026, "EUR", "Europe/Berlin"), fair(2027, "JPY", "Asia/Tokyo")];
const given = { terms: "on", fee: "100", at: "2027-03-10 14:30" };
const labelsOf = (page) =>
  page
    .all("dt")
    .map(({ text }) => text)
    .slice(0, 2);

describe.each(databases)("on $name", ({ fresh }) => {
  async function reworded() {
    const env = await fresh();
    const link = await visit(env, first).store("fair", given);
    const site = await member(env, "edith", second);
    await site.store("fair", { ...given, fee: "5" });
    return { env, link, site };
  }

  it("an answer keeps the label, currency and zone that it was given under", async () => {
    const { env, link, site } = await reworded();
    const viewer = await member(env, "vi", { ...second, role: "viewer" });
    for (const page of [await site.get(link), await viewer.get(`${INBOX}/1`)]) {
      expect(labelsOf(page)).toEqual(["I accept the 2026 terms", "Fee 2026"]);
      expect(page.answers).toMatchObject({ fee: "€100.00", at: "10 March 2027 at 14:30 CET" });
    }
    const receipt = await pdfText((await site.get(`${link}/receipt.pdf`)).bytes);
    for (const text of ["Fair 2026", "I accept the 2026 terms", "€100.00"]) expect(receipt).toContain(text);
    expect((await site.get(`${INBOX}/1`)).answers).toEqual({ fee: "€100.00" });
    expect((await site.get(INBOX)).text.match(/[€¥][\d.]+/g)).toEqual(["¥5", "€100.00"]);
    expect((await site.get(`${INBOX}/export.csv`)).text).toMatch(/,€100\.00,.*,5,/s);
  });

  it("only a changed answer takes today's wording, and the history shows both", async () => {
    const { link, site } = await reworded();
    const reply = await (await site.open(`${INBOX}/1`)).change({ fee: "200" });
    expect(historyOf(reply)[0]).toEqual(["Fee 2027", "edith", "€100.00", "JP¥200"]);
    const page = await site.get(link);
    expect([labelsOf(page), page.answers.fee]).toEqual([["I accept the 2026 terms", "Fee 2027"], "JP¥200"]);
    expect((await site.get(INBOX)).text.match(/[€¥][\d.]+/g)).toEqual(["¥5", "¥200"]);
  });

  it("a form that is gone keeps its title", async () => {
    const { env, link } = await reworded();
    const site = await member(env, "later");
    expect((await site.get(link)).heading).toBe("Fair 2026");
    for (const path of ["/admin", INBOX, `${INBOX}/2`])
      expect((await site.get(path)).text).toContain("Fair 2027");
  });

  it("a file that an edit hides can be downloaded from the history, until the response is deleted", async () => {
    const env = await fresh();
    const site = await member(env, "edith", first);
    const before = await storedFiles(env);
    await site.store("fair", { ...given, plan: scan() });
    await site.store("fair", given);
    const { links } = await (await site.open(`${INBOX}/1`)).change({ terms: undefined });
    const address = links.find((href) => href.includes("/history/"));
    expect((await site.get(address)).text).toBe("%PDF-1.7\nticket");
    expect((await site.get(address.replace("/1/", "/2/"))).status).toBe(404);
    expect((await visit(env, first).get(address)).location).toContain("/admin/login");
    await site.post(`${INBOX}/1/delete`, {});
    expect(await storedFiles(env)).toBe(before);
  });
});
