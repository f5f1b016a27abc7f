import type { BrowserContextOptions, Page } from "playwright-core";
import { signInPage } from "../staff/support.ts";
import { secrets } from "../support/server.ts";
import { useSite } from "./support.ts";

export const SAVES = /\/admin\/forms\/\w+\/\d+/;

/** A site whose tests share one owner's session, since signing in is slow by design. */
export function useStaffSite() {
  const site = useSite();
  let storageState: BrowserContextOptions["storageState"];
  let responses = 0;

  async function signIn(username = "owner") {
    const page = await site.open("/");
    await signInPage(page, { url: site.url(), vars: secrets }, username);
    return page;
  }

  return {
    signIn,
    url: site.url,
    /** Stores a response, and gives the address of its page. */
    async store(slug: string, values: Record<string, string>) {
      await site.post(slug, values);
      return `/admin/forms/${slug}/${++responses}`;
    },
    async open(path: string, options = {}) {
      storageState ??= await (await signIn()).context().storageState();
      return site.open(path, { storageState, ...options });
    },
  };
}

/** The changes in the page's history, newest first, as the old and the new value. */
export const changes = (page: Page) =>
  page
    .locator(".fw-history dl")
    .evaluateAll((lists) =>
      lists.map((list) => [...list.querySelectorAll("dd")].map(({ textContent }) => textContent).join(" → ")),
    );

export async function enter(page: Page, name: string, text: string, key = "Tab") {
  await page.locator(`[name="${name}"]`).fill(text);
  await page.keyboard.press(key);
}
