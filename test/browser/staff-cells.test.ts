import { expect, test } from "vitest";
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
const cell = (page, name) => page.locator(`td[data-field=${name}]`).first();
const shown = (page, name) => expect.poll(() => cell(page, name).innerText());

async function inbox() {
  const person = registrant();
  const path = await site.store("registration", person);
  return { path, page: await site.open(`/admin/forms/registration?q=${person.email}`) };
}

async function edit(page, name) {
  await cell(page, name).locator("[data-edit]").press("Enter");
  await expect.poll(() => focusedName(page)).toBe(name);
}

test("a cell is edited by keyboard, and the focus comes back to it", async () => {
  const { page, path } = await inbox();
  await edit(page, "name");
  await page.keyboard.type("Z\n");
  await expect.poll(() => message(page, "name").getAttribute("data-state")).toBe("error");
  expect(await violations(page)).toEqual([]);
  await page.keyboard.type("ed\n");
  await shown(page, "name").toBe("Zed\nSaved");
  await page.keyboard.press("Space");
  await expect.poll(() => focusedName(page)).toBe("name");
  await enter(page, "name", "Typo", "Escape");
  await shown(page, "name").toBe("Zed");

  await edit(page, "track");
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await shown(page, "track").toBe("Hands-on lab\nSaved");
  expect(await violations(page)).toEqual([]);
  await page.goto(site.url(path));
  expect(await changes(page)).toEqual(["Online → Hands-on lab", "Zoë → Zed"]);
});

test("leaving a cell saves it, or just closes it if nothing was changed", async () => {
  const { page } = await inbox();
  await edit(page, "name");
  await control(page, "name").fill("Zoë King");
  await cell(page, "username").locator("[data-edit]").click();
  await shown(page, "name").toBe("Zoë King\nSaved");
  await expect.poll(() => focusedName(page)).toBe("username");
  await page.locator("h1").click();
  await expect.poll(() => page.locator("[data-autosave]").count()).toBe(0);
});

test("a cell that is closed while it is being saved shows what was stored", async () => {
  const { page } = await inbox();
  await edit(page, "name");
  const next = await holdReplies(page, SAVES);
  await enter(page, "name", "Zoë King", "Enter");
  const held = await next();
  await page.keyboard.press("Escape");
  await held.deliver();
  await shown(page, "name").toBe("Zoë King\nSaved");
});

test("a cell keeps its text through a failure and a conflict", async () => {
  const { page, path } = await inbox();
  await edit(page, "name");
  const other = await site.open(path);
  await enter(other, "name", "Theirs");
  await expectVerdict(other, "name", "ok: Saved");
  await page.route(SAVES, (route) => route.abort(), { times: 1 });
  await enter(page, "name", "Mine", "Enter");
  await expectVerdict(
    page,
    "name",
    "error: We could not confirm that this was saved. Your change is still here.",
  );
  await page.keyboard.press("Enter");
  expect(await page.locator(".fw-conflict dd").innerText()).toBe("Theirs");
  await page.getByRole("button", { name: "Save mine instead" }).click();
  await shown(page, "name").toBe("Mine\nSaved");
});

test("a cell's edit survives the end of the session", async () => {
  const { page } = await inbox();
  await edit(page, "name");
  await page.context().clearCookies({ name: "fw_session" });
  await enter(page, "name", "Zoë Later", "Enter");
  await page.waitForURL(/\/admin\/login/);
  await fillIn(page, { username: "owner", password: PASSWORD });
  await submit(page);
  await shown(page, "name").toBe("Zoë Later\nSaved");
});
