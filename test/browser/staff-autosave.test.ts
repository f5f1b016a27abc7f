import { expect, test } from "vitest";
import { claim, stay } from "../app/people.ts";
import { PASSWORD } from "../staff/support.ts";
import { changes, enter, SAVES, useStaffSite } from "./staff-support.ts";
import {
  control,
  expectVerdict,
  fillIn,
  focusedName,
  holdReplies,
  message,
  registrant,
  submit,
  violations,
} from "./support.ts";

const site = useStaffSite();
const CONFLICT = "error: Not saved: someone else made a change in the meantime";
const registered = async (more = {}) => site.open(await site.store("registration", registrant(more)));
const press = (page, name) => page.getByRole("button", { name }).click();

test("quick edits are saved in turn, and the text being typed is neither touched nor stored", async () => {
  const page = await registered();
  const next = await holdReplies(page, SAVES);
  await enter(page, "name", "Zoë One");
  await expectVerdict(page, "name", "idle: Saving…");
  await enter(page, "name", "Zoë Two");
  await enter(page, "born", "1/2/2002");
  await control(page, "notes").pressSequentially("Half a");
  await page.keyboard.press("ArrowLeft");
  await (await next()).deliver();
  await (await next()).deliver();
  await expectVerdict(page, "born", "ok: Saved: 1 February 2002");
  await page.keyboard.type("w");
  expect(await control(page, "notes").inputValue()).toBe("Half wa");
  expect(await control(page, "born").inputValue()).toBe("01/02/2002");
  expect(await changes(page)).toEqual([
    "Not answered → 1 February 2002",
    "Zoë One → Zoë Two",
    "Zoë → Zoë One",
  ]);
  await page.keyboard.press("Tab");
  await (await next()).deliver();
  await expectVerdict(page, "notes", "ok: Saved");
  await expectVerdict(page, "name", "ok: Saved");
  expect(await violations(page)).toEqual([]);
});

test("Enter saves, an error keeps the text, and Escape puts the stored value back", async () => {
  const page = await registered();
  await enter(page, "name", "Zoë King", "Enter");
  await expectVerdict(page, "name", "ok: Saved");
  await enter(page, "name", "Typo", "Escape");
  expect(await control(page, "name").inputValue()).toBe("Zoë King");
  await enter(page, "name", "Z", "Enter");
  await expect.poll(() => control(page, "name").getAttribute("aria-invalid")).toBe("true");
  expect([await focusedName(page), await violations(page)]).toEqual(["name", []]);
  await page.keyboard.press("Escape");
  await expectVerdict(page, "name", "idle");
  await page.keyboard.press("Tab");
  expect([await control(page, "name").inputValue(), await changes(page)]).toEqual([
    "Zoë King",
    ["Zoë → Zoë King"],
  ]);
});

test("tied fields move together, and Escape takes a site back with its room", async () => {
  const page = await site.open(await site.store("booking", stay));
  await fillIn(page, { site: "south" });
  await expectVerdict(page, "site", "incomplete: Not saved yet: it will be saved together with “Room”");
  await page.keyboard.press("Escape");
  await expect.poll(() => page.locator("[name=room]:checked").evaluateAll((all) => all[0]?.value)).toBe("n1");
  await fillIn(page, { site: "south", room: "s2" });
  await expectVerdict(page, "site", "ok: Saved");
  await enter(page, "arrival", "20/03/2090");
  await page.locator("[data-answer=departure] [data-picker]").fill("2090-03-22", { force: true });
  await expectVerdict(page, "arrival", "ok: Saved: 20 March 2090");
  expect(await control(page, "departure").inputValue()).toBe("22/03/2090");
});

test("rows are added, filled and removed, and a file is replaced", async () => {
  const person = registrant();
  await site.store("registration", person);
  const page = await site.open(await site.store("expenses", { ...claim, username: person.username }));
  await press(page, "Add another");
  await expect.poll(() => focusedName(page)).toBe("items.1.date");
  for (const text of ["2/3/2026", "Bus", "9.5"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
  await expectVerdict(page, "items.1.amount", "ok: Saved");
  expect([await control(page, "total").textContent(), await violations(page)]).toEqual(["€129.50", []]);
  await page.getByRole("button", { name: "Remove: Expense 1" }).dblclick();
  await expect.poll(() => control(page, "total").textContent()).toBe("€9.50");
  expect(await control(page, "items.0.description").inputValue()).toBe("Bus");
  expect(await focusedName(page)).toBe("items.0.date");

  const file = { name: "bus.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.7\nbus") };
  await control(page, "receipt").setInputFiles(file);
  await page.getByRole("link", { name: /Download bus\.pdf/ }).waitFor();
  expect(await control(page, "receipt").inputValue()).toBe("");
});

test("another person's change never slips under a field in use", async () => {
  const path = await site.store("registration", registrant());
  const [page, other] = [await site.open(path), await site.open(path)];
  await enter(other, "name", "Theirs");
  await fillIn(other, { track: "hall" });
  await expectVerdict(other, "track", "ok: Saved");
  const next = await holdReplies(page, SAVES);
  await control(page, "notes").fill("Late");
  await control(page, "name").focus();
  await (await next()).deliver();
  await page.unrouteAll();
  await expectVerdict(page, "notes", "ok: Saved");
  expect(await page.locator("[name=track]:checked").inputValue()).toBe("hall");
  expect(await control(page, "name").inputValue()).toBe("Zoë");

  await enter(page, "name", "Mine");
  await expectVerdict(page, "name", CONFLICT);
  expect([await page.locator(".fw-conflict dd").innerText(), await violations(page)]).toEqual(["Theirs", []]);
  await press(page, "Save mine instead");
  await expectVerdict(page, "name", "ok: Saved");
  expect([await focusedName(page), (await changes(page))[0]]).toEqual(["name", "Theirs → Mine"]);

  await enter(other, "name", "Theirs again");
  await press(other, "Keep theirs");
  await expect.poll(() => control(other, "name").inputValue()).toBe("Mine");
});

test.each([
  ["no answer", (route) => route.abort()],
  [
    "a proxy's error page",
    (route) => route.fulfill({ status: 502, contentType: "text/html", body: "<h1>Bad</h1>" }),
  ],
])("a save that gets %s says so, warns before leaving and can be tried again", async (_, fail) => {
  const page = await registered();
  await page.route(SAVES, fail, { times: 1 });
  await enter(page, "name", "Zoë King");
  await expectVerdict(
    page,
    "name",
    "error: We could not confirm that this was saved. Your change is still here.",
  );
  const warned = page.waitForEvent("dialog").then((dialog) => dialog.dismiss().then(() => dialog.type()));
  await page.locator(".fw-response-nav a").first().click({ noWaitAfter: true });
  expect(await warned).toBe("beforeunload");
  await press(page, "Try again");
  await expectVerdict(page, "name", "ok: Saved");
  expect(await changes(page)).toEqual(["Zoë → Zoë King"]);
});

test("a link pressed straight from a changed field waits for the save", async () => {
  const page = await registered();
  const address = page.url();
  const next = await holdReplies(page, SAVES);
  await control(page, "name").fill("Zoë Leaving");
  await page.locator(".fw-response-nav a").first().click();
  const held = await next();
  expect(page.url()).toBe(address);
  await held.release();
  await page.getByRole("cell", { name: "Zoë Leaving" }).waitFor();
});

test("an edit that the end of the session cuts off is saved after signing in", async () => {
  const path = await site.store("registration", registrant());
  const page = await site.signIn("second");
  await page.goto(site.url(path));
  await fillIn(page, { invoice: "on" });
  await expect.poll(() => message(page, "company").getAttribute("data-state")).toBe("error");
  await page.context().clearCookies({ name: "fw_session" });
  const next = await holdReplies(page, SAVES);
  await enter(page, "company", "Acme");
  await page.keyboard.type("Half a");
  await (await next()).release();
  await page.unrouteAll();
  await page.waitForURL(/\/admin\/login/);
  await fillIn(page, { username: "second", password: PASSWORD });
  await submit(page);
  await page.waitForURL(site.url(path));
  await expectVerdict(page, "company", "ok: Saved");
  expect(await changes(page)).toEqual(["Not answered → Acme", "No → Yes"]);
  expect([await focusedName(page), await control(page, "notes").inputValue()]).toEqual(["notes", "Half a"]);
});

test("without the script, a button saves", async () => {
  const page = await site.open(await site.store("registration", registrant()), { javaScriptEnabled: false });
  await control(page, "name").fill("Zoë King");
  await press(page, "Save changes");
  expect(await page.locator("[data-flash]").innerText()).toBe("Your changes are saved.");
  expect(await page.locator(".fw-history dd").allInnerTexts()).toEqual(["Zoë", "Zoë King"]);
});

test("cancelling and deleting ask first, on pages that pass axe at 360 px in the dark", async () => {
  const path = await site.store("registration", registrant());
  const page = await site.open(path, { colorScheme: "dark", viewport: { width: 360, height: 700 } });
  await fillIn(page, { invoice: "on" });
  await page.getByRole("button", { name: "Undo: I need an invoice" }).waitFor();
  expect(await violations(page)).toEqual([]);
  await press(page, "Undo: I need an invoice");
  await expectVerdict(page, "invoice", "idle");
  for (const verb of ["Cancel", "Delete"]) {
    await page.getByRole("link", { name: `${verb} this response` }).click();
    expect(await violations(page)).toEqual([]);
    await press(page, `Yes, ${verb.toLowerCase()} it`);
    await page.locator("[data-flash]").waitFor();
    expect(await violations(page)).toEqual([]);
  }
  expect(page.url()).toBe(site.url("/admin/forms/registration"));
});

test("a form with a file field is saved as multipart, which does not inflate its text", async () => {
  await site.store("registration", registrant({ username: "multipart" }));
  const page = await site.open(await site.store("expenses", { ...claim, username: "multipart" }));
  const sent = page.waitForRequest((request) => request.method() === "POST");
  await enter(page, "items.0.description", "Поезд");
  expect((await sent).headers()["content-type"]).toMatch(/^multipart\/form-data/);
  await expect.poll(() => changes(page)).toEqual([expect.stringContaining("Поезд")]);
});
