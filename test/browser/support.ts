import { AxeBuilder } from "@axe-core/playwright";
import type { Browser, BrowserContextOptions, LaunchOptions, Page, Request } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "../support/browser.ts";
import { type Server, type ServerOptions, startServer } from "../support/server.ts";

/** One server and one browser for the test file. `open` gives each test a page with its own cookies. */
export function useSite(options: ServerOptions = {}, launch: LaunchOptions = {}) {
  let server: Server;
  let browser: Browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([startServer(options), launchBrowser(launch)]);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
  });

  return {
    url: (path = "") => server.url + path,
    async open(path: string, contextOptions: BrowserContextOptions = {}, origin = server.url) {
      const context = await browser.newContext({ locale: "en-GB", ...contextOptions });
      const faults: string[] = [];
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      const page = await context.newPage();
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (line) => /Content.Security.Policy/.test(line.text()) && faults.push(line.text()));
      page.on("request", (request) => {
        const isOurs = request.url().startsWith(origin) || /^(data|blob):/.test(request.url());
        if (!isOurs) faults.push(request.url());
      });
      await page.goto(origin + path);
      return page;
    },
    async post(slug: string, values: Record<string, string>) {
      const reply = await fetch(`${server.url}/f/${slug}?lang=en-GB`, {
        method: "POST",
        headers: { origin: server.url },
        body: new URLSearchParams(values),
        redirect: "manual",
      });
      expect(reply.status).toBe(303);
    },
  };
}

export const control = (page: Page, name: string) => page.locator(`[name="${name}"]`);
export const message = (page: Page, name: string) => page.locator(`[data-message-for="${name}"]`);
export const answer = (page: Page, name: string) => page.locator(`[data-field="${name}"]`).innerText();
export const focusedName = (page: Page) => page.evaluate(() => document.activeElement.getAttribute("name"));
export const submit = (page: Page) => page.locator("button.fw-main").click();

/** Waits until the field's message is `state: text`, or just `state` if it has no text. */
export async function expectVerdict(page: Page, name: string, expected: string) {
  const read = () =>
    message(page, name).evaluate(({ dataset, textContent }) =>
      [dataset.state, textContent].filter(Boolean).join(": "),
    );
  await expect.poll(read).toBe(expected);
}

export async function fillIn(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) {
    const type = await control(page, name).first().getAttribute("type");
    if (type === "radio" || type === "checkbox")
      await page.locator(value === "on" ? `[name="${name}"]` : `[name="${name}"][value="${value}"]`).check();
    else await control(page, name).fill(value);
  }
}

let people = 0;
export function registrant(more: Record<string, string> = {}) {
  const username = `person${++people}`;
  return { name: "Zoë", email: `${username}@example.com`, username, track: "online", terms: "on", ...more };
}

interface Held {
  readonly body: URLSearchParams;
  /** Lets the reply through, and waits until the page has had it. */
  deliver(): Promise<void>;
  /** Only lets it through. Playwright may never see the end of a reply that makes the page leave. */
  release(): Promise<void>;
}

/** Keeps the replies to matching posts back, so that a test decides when and in which order they arrive. */
export async function holdReplies(page: Page, address: RegExp = /\/check/) {
  const held: Held[] = [];
  const ended = (request: Request) => request.response().then((response) => response?.finished());
  await page.route(address, async (route, request) => {
    if (request.method() !== "POST") return route.fallback();
    held.push({
      body: new URLSearchParams(request.postData() ?? ""),
      release: () => route.fallback(),
      async deliver() {
        await route.fallback();
        await ended(request);
        await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 20))));
      },
    });
  });
  return async function next(): Promise<Held> {
    await expect.poll(() => held.length).toBeGreaterThan(0);
    return held.shift();
  };
}

export async function violations(page: Page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
