import { expect, test } from "vitest";
import { PASSWORD, signInPage } from "../staff/support.ts";
import { secrets } from "../support/server.ts";
import { control, expectVerdict, fillIn, submit, useSite, violations } from "./support.ts";

const site = useSite();

async function openAsOwner(username, options = {}) {
  const page = await site.open("/admin/login", options);
  await signInPage(page, { url: site.url(), vars: secrets }, username);
  return page;
}

async function invite(page, role) {
  await page.goto(site.url("/admin/people"));
  await page.getByRole("link", { name: "Invite someone" }).click();
  await fillIn(page, { role });
  await submit(page);
  return new URL(await page.locator("[data-invitation-link]").innerText()).pathname;
}

test("someone is invited, signs up with live checks, signs out, and is remembered", async () => {
  const owner = await openAsOwner("Émile");
  const page = await site.open(await invite(owner, "viewer"));
  await owner.reload();
  expect(await owner.locator("[data-invitation-link]").count()).toBe(0);

  await fillIn(page, { username: "éMILE", password: PASSWORD, confirm: "something else" });
  await control(page, "confirm").blur();
  await expectVerdict(page, "username", "error: This username is taken. Choose another");
  await expectVerdict(page, "confirm", "error: The two passwords must be the same");
  await fillIn(page, { username: "Zoë", confirm: PASSWORD });
  await submit(page);
  expect(await page.locator("[data-flash]").innerText()).toBe("Welcome, Zoë. Your account is ready.");

  await page.getByRole("button", { name: "Sign out" }).click();
  await fillIn(page, { username: "zoë", password: PASSWORD, remember: "on" });
  await control(page, "password").press("Enter");
  await page.getByRole("button", { name: "Sign out" }).click();
  expect(await control(page, "username").inputValue()).toBe("Zoë");
});

test("when the session ends while a page is open, the whole page goes to sign-in and back", async () => {
  const page = await openAsOwner("ada");
  await page.goto(site.url("/admin/people/invite?from=here"));
  // A recovery ends the user's other sessions.
  await openAsOwner("ada");

  await control(page, "invitee").fill("x");
  await page.waitForURL(site.url("/admin/login?next=%2Fadmin%2Fpeople%2Finvite%3Ffrom%3Dhere"));
  expect(await page.locator("h1").allInnerTexts()).toEqual(["Sign in"]);
  await fillIn(page, { username: "ada", password: PASSWORD });
  await submit(page);
  await page.waitForURL(site.url("/admin/people/invite?from=here"));
});

test.each([
  { colorScheme: "light", viewport: { width: 1280, height: 800 } },
  { colorScheme: "dark", viewport: { width: 360, height: 740 } },
])("the account pages pass axe and fit the screen: $colorScheme", { timeout: 120_000 }, async (options) => {
  const page = await openAsOwner("w".repeat(40), options);
  async function expectSound() {
    expect(await violations(page), page.url()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(options.viewport.width);
  }
  const invitation = await invite(page, "editor");
  await expectSound();
  for (const path of ["people/1/role", "people/1/remove", "people/invite", "password", "login", "nowhere"]) {
    await page.goto(site.url(`/admin/${path}`));
    await expectSound();
  }
  for (const path of ["/admin/setup", invitation]) {
    await page.goto(site.url(path));
    await submit(page);
    await page.locator("[data-summary]").waitFor();
    await expectSound();
  }
});
