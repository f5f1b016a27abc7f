import { describe, expect, it } from "vitest";
import { ada, claim, person, scan, stay } from "../../app/people.ts";
import { storedFiles } from "../../app/support.ts";
import { databases } from "../../support/databases.ts";
import { answers, historyOf, member, said, stored } from "./support.ts";

describe.each(databases)("saving on $name", ({ fresh }) => {
  async function opened(slug, values) {
    const env = await fresh();
    const site = await member(env);
    if (slug === "expenses") await site.store("registration", ada);
    await site.store(slug, values);
    const id = slug === "expenses" ? 2 : 1;
    return { env, site, tab: await site.open(`/admin/forms/${slug}/${id}`) };
  }

  it("stores a change, tidies its text and records it", async () => {
    const { env, tab } = await opened("registration", ada);
    expect(said(tab.page)).toEqual({});
    expect(said(await tab.change({ born: "1/2/2002" }))).toEqual({ born: "ok: Saved: 1 February 2002" });
    expect(tab.page.values.born).toBe("01/02/2002");
    expect(said(await tab.change({ name: "<b>Ada</b>" }))).toEqual({ name: "ok: Saved" });
    await tab.change({ diet: ["vegan", "halal"] });
    await tab.change({ diet: undefined });
    expect(await answers(env)).toMatchObject({ name: "<b>Ada</b>", born: "2002-02-01", diet: [] });
    expect(historyOf(tab.page)).toEqual([
      ["Dietary needs", "edith", "Vegan, Halal", "Not answered"],
      ["Dietary needs", "edith", "Not answered", "Vegan, Halal"],
      ["Full name", "edith", "Ada Lovelace", "<b>Ada</b>"],
      ["Date of birth", "edith", "Not answered", "1 February 2002"],
      ["Response sent", "The respondent"],
    ]);
  });

  it("writes nothing for a page that is posted as it was drawn", async () => {
    const { env, tab } = await opened("registration", { ...ada, notes: "\r\none\r\ntwo", diet: "vegan" });
    expect((await tab.change({ notes: "one\r\ntwo" })).status).toBe(200);
    expect((await stored(env)).version).toBe(1);
  });

  it("keeps what is refused in the page, and saves the rest", async () => {
    const { env, site, tab } = await opened("registration", ada);
    await site.store("registration", person(1));
    expect((await tab.change({ username: "PERSON1" })).status).toBe(422);
    await tab.change({ terms: undefined });
    expect(said(await tab.change({ name: "Ada King" }))).toEqual({
      name: "ok: Saved",
      username: "error: This username is already taken",
      terms: "error: Accept the terms to register",
    });
    expect(await answers(env)).toMatchObject({ name: "Ada King", username: "ada", terms: true });
    expect(tab.page.values.username).toBe("PERSON1");
    expect((await tab.press("Undo: Username")).values.username).toBe("ada");
  });

  it("moves both dates of a booking in one write", async () => {
    const { env, tab } = await opened("booking", stay);
    expect((await tab.change({ arrival: "20/03/2090" })).status).toBe(422);
    expect(said(tab.page).arrival).toBe(
      "incomplete: Not saved yet: it will be saved together with “Departure”",
    );
    await tab.change({ guests: "1" });
    expect(await answers(env)).toMatchObject({ arrival: "2090-03-10", guests: 1 });
    expect(said(await tab.change({ departure: "24/03/2090" }))).toEqual({
      arrival: "ok: Saved: 20 March 2090",
      departure: "ok: Saved: 24 March 2090",
    });
    expect(await stored(env)).toMatchObject({ version: 3, answers: { arrival: "2090-03-20" } });
  });

  it("moves a site with its room, and gives the old room up", async () => {
    const { env, site, tab } = await opened("booking", stay);
    expect(Object.keys((await tab.change({ site: "south" })).errors)).toEqual(["room"]);
    expect((await tab.press("Undo: Site")).values).toMatchObject({ site: "north", room: "n1" });
    await tab.change({ site: "south" });
    expect(said(await tab.change({ room: "s2" }))).toEqual({ site: "ok: Saved", room: "ok: Saved" });
    expect(await answers(env)).toMatchObject({ site: "south", room: "s2" });
    await site.store("booking", stay);
  });

  it("saves a tick with the field that it asks for, and takes both away", async () => {
    const { env, tab } = await opened("registration", ada);
    expect(Object.keys((await tab.change({ invoice: "on" })).errors)).toEqual(["company"]);
    expect((await answers(env)).invoice).toBe(false);
    await tab.change({ company: "Acme" });
    expect(await answers(env)).toMatchObject({ invoice: true, company: "Acme" });
    await tab.change({ invoice: undefined });
    expect(await answers(env)).not.toHaveProperty("company");
  });

  it("adds, edits and removes rows, and the total follows", async () => {
    const { env, tab } = await opened("expenses", claim);
    expect(said(await tab.press("Add another"))).toMatchObject({ items: "incomplete: Not saved yet" });
    expect(tab.page.messages["items.1.amount"]["data-state"]).toBe("idle");
    await tab.change({ "items.1.description": "Bus" });
    expect(said(tab.page)["items.1.amount"]).toBe("incomplete: Fill in “Amount in euros”");
    await tab.change({ "items.1.date": "02/03/2026", "items.1.description": "Bus", "items.1.amount": "90" });
    expect(tab.page.errors).toEqual({ total: "The total is more than your allowance of €200.00" });
    expect((await answers(env, 2)).total).toBe("120.00");
    await tab.change({ "items.1.amount": "9.5" });
    expect((await answers(env, 2)).total).toBe("129.50");
    await tab.press("Remove: Expense 1");
    expect(await answers(env, 2)).toMatchObject({ total: "9.50", items: [{ description: "Bus" }] });
  });

  it("keeps a file through other edits, and replaces it with a good one only", async () => {
    const { env, site, tab } = await opened("expenses", { ...claim, receipt: scan() });
    await tab.change({ reference: "ab1234" });
    expect(Object.keys((await tab.change({ receipt: new File(["x"], "a.txt") })).errors)).toEqual([
      "receipt",
    ]);
    expect((await site.get("/admin/forms/expenses/2/files/receipt")).text).toBe("%PDF-1.7\nticket");
    expect(said(await tab.change({ receipt: scan("new.pdf", "new") })).receipt).toBe("ok: Saved");
    expect((await site.get("/admin/forms/expenses/2/files/receipt")).text).toBe("%PDF-1.7\nnew");
    expect(await storedFiles(env)).toBe(2);
  });

  it("reads a post in the locale of its page", async () => {
    const { env, site, tab } = await opened("booking", stay);
    await site.get("/admin?lang=en-US");
    await tab.change({ departure: "02/04/2090" });
    expect(await stored(env)).toMatchObject({ answers: { arrival: "2090-03-10", departure: "2090-04-02" } });
  });

  it("works without the script", async () => {
    const { env, site, tab } = await opened("registration", ada);
    const path = "/admin/forms/registration/1?q=ada";
    const refused = await site.post(path, { ...tab.page.values, name: "A" });
    expect([refused.status, refused.heading, refused.values.name]).toEqual([422, "Response 1", "A"]);
    expect((await site.post(path, { ...refused.values, name: "Al" })).location).toBe(path);
    expect((await site.get(path)).flash).toBe("Your changes are saved.");
    expect((await answers(env)).name).toBe("Al");
  });

  it("saves a table cell through the same rules", async () => {
    const { env, site } = await opened("booking", stay);
    const cell = await site.open("/admin/forms/booking/1/cells/arrival");
    expect(Object.keys(cell.page.values)).toEqual(["_lang", "arrival:base", "arrival"]);
    expect((await cell.change({ arrival: "20/03/2090" })).errors._form).toMatch(/^Departure: /);
    expect((await cell.change({ arrival: "11/03/2090" })).all("form")[0]["data-shown"]).toBe("11 March 2090");
    expect(await answers(env)).toMatchObject({ name: "Ada Lovelace", arrival: "2090-03-11", room: "n1" });
    expect((await site.get("/admin/forms/booking/1/cells/site")).status).toBe(404);
  });
});
