import { describe, expect, it } from "vitest";
import { ada, claim, person, scan, stay } from "../../app/people.ts";
import { count, storedFiles } from "../../app/support.ts";
import { databases } from "../../support/databases.ts";
import { historyOf, member, SCRIPT, stored } from "./support.ts";

const INBOX = "/admin/forms/registration";

describe.each(databases)("the response page on $name", ({ fresh }) => {
  it("links to its neighbours within the filter", async () => {
    const site = await member(await fresh());
    for (const [index, track] of ["lab", "hall", "lab", "hall", "lab"].entries())
      await site.store("registration", person(index, { track }));
    const beside = async (path) =>
      (await site.get(INBOX + path))
        .all("a")
        .filter(({ rel }) => rel)
        .map(({ href }) => href);
    expect(await beside("/3?choice=track:lab")).toEqual([
      `${INBOX}/5?choice=track%3Alab`,
      `${INBOX}/1?choice=track%3Alab`,
    ]);
    expect(await beside("/5")).toEqual([`${INBOX}/4`]);
  });

  it("gives a viewer the answers, files and receipt, and no control", async () => {
    const env = await fresh();
    const site = await member(env, "vera", { role: "viewer" });
    await site.store("registration", ada);
    await site.store("expenses", { ...claim, receipt: scan() });
    const path = "/admin/forms/expenses/2";
    const page = await site.get(path);
    expect([page.values, page.answers.total]).toEqual([{}, "€120.00"]);
    const below = page.links.filter((link) => link.startsWith(path));
    expect(below).toEqual([`${path}/files/receipt`, `${path}/receipt.pdf?lang=en-GB`]);
    for (const link of below) expect((await site.get(link)).text).toMatch(/^%PDF-/);
    expect(page.text).not.toContain((await stored(env, 2)).token);
    expect((await site.get(`${path}/cells/iban`)).status).toBe(403);
    expect((await site.get(`${path}/delete`)).location).toBe(path);
  });

  it("cancels after asking, which frees the room and ends editing", async () => {
    const site = await member(await fresh());
    await site.store("booking", stay);
    const asked = await site.get("/admin/forms/booking/1/cancel");
    expect([asked.heading, (await site.submit("booking", stay)).status]).toEqual([
      "Cancel this response",
      422,
    ]);
    await site.post("/admin/forms/booking/1/cancel", {});
    const page = await site.get((await site.post("/admin/forms/booking/1/cancel", {})).location);
    expect([page.flash, page.values]).toEqual(["You have cancelled response 1.", {}]);
    expect(historyOf(page)).toEqual([
      ["Response cancelled", "edith"],
      ["Response sent", "The respondent"],
    ]);
    await site.store("booking", stay);
  });

  it("deletes after asking, with the files and the history", async () => {
    const env = await fresh();
    const site = await member(env);
    await site.store("registration", ada);
    const link = await site.store("expenses", { ...claim, receipt: scan() });
    await (await site.open("/admin/forms/expenses/2")).change({ reference: "ab1234" });
    const left = async () => [await count(env), await count(env, "history"), await storedFiles(env)];
    expect((await site.get("/admin/forms/expenses/2/delete")).heading).toBe("Delete this response");
    expect(await left()).toEqual([2, 1, 1]);
    const { location } = await site.post("/admin/forms/expenses/2/delete?q=ada", {});
    expect(location).toBe("/admin/forms/expenses?q=ada");
    expect((await site.get(location)).flash).toBe("You have deleted response 2.");
    expect([await left(), (await site.get(link)).status]).toEqual([[1, 0, 0], 404]);
  });
});

describe("bad input", () => {
  const BAD_ID = "A response’s address ends in its number, like 12. Open the response from the inbox.";
  const NO_BUTTON = "This form has no such button. Reload the page and try again.";

  it("says what is wrong with an address", async () => {
    const site = await member(await databases[0].fresh());
    await site.store("registration", ada);
    for (const [path, status, line] of [
      ["registration/abc", 400, BAD_ID],
      ["registration/0", 400, BAD_ID],
      ["registration/1e0", 400, BAD_ID],
      ["registration/99999999999999999999", 400, BAD_ID],
      ["registration/2", 404, "This form has no response 2. It may have been deleted."],
      ["booking/1", 404, "This form has no response 1. It may have been deleted."],
      [
        "registration/1?status=x",
        400,
        "The filter in this address is not valid. Open the response from the inbox.",
      ],
      ["registration/1/files/constructor", 404, "This response has no such file."],
    ]) {
      const page = await site.get(`/admin/forms/${path}`);
      expect([path, page.status, page.lines[0]]).toEqual([path, status, line]);
    }
    for (const own of ["summary", "export.csv"]) expect((await site.get(`${INBOX}/${own}`)).status).toBe(200);
  });

  it("says what is wrong with a post, and stores none of it", async () => {
    const env = await databases[0].fresh();
    const site = await member(env);
    await site.store("registration", ada);
    const tab = await site.open(`${INBOX}/1`);
    for (const _action of ["lang:fr", "add:name", "discard:nothing", "submit"])
      expect(await tab.change({ name: "Al", _action })).toMatchObject({ status: 400, text: NO_BUTTON });
    expect(await site.post(`${INBOX}/1`, { name: "Al" }, SCRIPT)).toMatchObject({
      status: 400,
      text: "None of the form’s fields were sent. Reload the page and try again.",
    });
    expect((await stored(env)).version).toBe(1);
  });
});
