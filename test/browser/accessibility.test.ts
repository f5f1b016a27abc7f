import { describe, expect, it } from "vitest";
import { control, expectVerdict, fillIn, registrant, submit, useSite, violations } from "./support.ts";

const site = useSite();

async function faultsOf(page) {
  const overflows = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
  return [...(await violations(page)), ...(overflows ? ["the page scrolls sideways"] : [])];
}

describe.each([
  { colorScheme: "light", width: 1100, locale: "en-US" },
  { colorScheme: "dark", width: 360, locale: "de" },
])("$colorScheme, $width px, $locale", ({ width, ...settings }) => {
  const open = (path) => site.open(path, { ...settings, viewport: { width, height: 800 } });

  it.each(["/", "/missing"])("%s has no violations", async (path) => {
    expect(await faultsOf(await open(path))).toEqual([]);
  });

  it.each(["registration", "booking", "expenses"])("%s has none, fresh or refused", async (slug) => {
    const page = await open(`/f/${slug}?name=Zoe&invoice=on&items.0.amount=5&items.1.amount=6`);
    expect(await faultsOf(page)).toEqual([]);
    await submit(page);
    await page.locator("[data-summary]").waitFor();
    expect(await faultsOf(page)).toEqual([]);
  });

  it("the private pages have none", async () => {
    const page = await open("/f/registration");
    await fillIn(page, registrant({ notes: "W".repeat(500) }));
    await submit(page);
    await page.locator("[data-flash]").waitFor();
    expect(await faultsOf(page)).toEqual([]);
    await page.goto(`${page.url()}/cancel`);
    expect(await faultsOf(page)).toEqual([]);
  });
});

it("announces a verdict in the live region that was there from the start", async () => {
  const page = await site.open("/f/registration");
  const id = (await control(page, "born").getAttribute("aria-describedby")).split(" ").at(-1);
  const region = await page.locator(`#${id}[aria-live=polite]`).elementHandle();
  await control(page, "born").fill("010202");
  await expectVerdict(page, "born", "ok: 1 February 2002");
  expect(await region.evaluate(({ isConnected, textContent }) => [isConnected, textContent])).toEqual([
    true,
    "1 February 2002",
  ]);
});
