import { expect, it } from "vitest";
import { control, fillIn, submit, useSite, violations } from "./support.ts";

const site = useSite({ entry: "test/browser/conditions.worker.ts" });

it("says whether a field is required as its condition changes", async () => {
  const page = await site.open("/");
  const state = async () => [
    (await page.locator("label[for=contact-phone]").innerText()).trim(),
    await control(page, "phone").getAttribute("aria-required"),
  ];
  expect(await state()).toEqual(["Phone number (optional)", "false"]);
  await fillIn(page, { by: "phone" });
  await expect.poll(state).toEqual(["Phone number", "true"]);
  await fillIn(page, { by: "mail" });
  await expect.poll(state).toEqual(["Phone number (optional)", "false"]);
});

it("shows a section, and a select's options, as the server decides", async () => {
  const page = await site.open("/?by=mail");
  expect(await page.getByText("Consent").isVisible()).toBe(false);
  await fillIn(page, { age: "17", parent: "Zoë" });
  expect(await page.getByText("Consent").isVisible()).toBe(true);
  await control(page, "country").selectOption("fr");
  await control(page, "town").selectOption("Nice");
  await control(page, "country").selectOption("de");
  await expect
    .poll(() => page.locator("[name=town] option").allInnerTexts())
    .toEqual(["Choose…", "Bonn", "Ulm"]);
  expect(await control(page, "town").inputValue()).toBe("");
  await control(page, "town").selectOption("Ulm");
  expect(await violations(page)).toEqual([]);
  const [reply] = await Promise.all([page.waitForResponse(site.url("/")), submit(page)]);
  expect(await reply.json()).toEqual({ by: "mail", age: 17, parent: "Zoë", country: "de", town: "Ulm" });
});
