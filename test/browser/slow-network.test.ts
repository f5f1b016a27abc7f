import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { afterAll, beforeAll, expect, it } from "vitest";
import { focusedName, submit, useSite } from "./support.ts";

// A browser tries `autofocus` once, as soon as it has the tag, so no style may hide it for want of what follows.

const site = useSite();

/** Passes the site on, but stalls each page right after the tag that asks for the focus. */
const proxy = createServer(async (request, response) => {
  const { method, headers } = request;
  const asking = forward(site.url(request.url), {
    method,
    headers: { ...headers, "accept-encoding": "identity" },
  });
  const [reply] = await once(request.pipe(asking), "response");
  const body = (await buffer(reply)).toString("latin1");
  const [start = ""] = /^<!doctype.*? autofocus[^>]*>/s.exec(body) ?? [];
  response.writeHead(reply.statusCode, reply.headers).write(start, "latin1");
  if (start) await pause(700);
  response.end(body.slice(start.length), "latin1");
});
beforeAll(() => once(proxy.listen(0, "127.0.0.1"), "listening"));
afterAll(() => proxy.close().closeAllConnections());

async function openExpenses() {
  return site.open("/f/expenses", { javaScriptEnabled: false }, `http://127.0.0.1:${proxy.address().port}`);
}

it("a new row gets the focus though the rest of the page is late", async () => {
  const page = await openExpenses();
  await page.locator('[name=_action][value="add:items"]').click();
  await page.locator('[name="items.1.amount"]').waitFor();
  await expect.poll(() => focusedName(page)).toBe("items.1.date");
});

it("the summary of errors gets the focus though its list is late", async () => {
  const page = await openExpenses();
  await submit(page);
  await page.locator("[data-summary] li").first().waitFor();
  await expect.poll(() => page.locator("[data-summary]:focus").count()).toBe(1);
});
