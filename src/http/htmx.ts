import type { Context } from "hono";
import { html } from "hono/html";

export function isHtmx(c: Context): boolean {
  return c.req.header("hx-request") === "true";
}

/** Makes an ordinary reply move or replace the whole page when htmx sent the request. */
export async function asWholePage(c: Context, response: Response): Promise<Response> {
  const isSettled = ["content-disposition", "hx-reswap"].some((name) => response.headers.has(name));
  if (!isHtmx(c) || isSettled) return response;
  const headers = new Headers(response.headers);
  const location = headers.get("location");
  if (location && response.status >= 300 && response.status < 400) {
    // `fetch` would follow the redirect itself, and use up the flash on a page that nobody sees.
    headers.delete("location");
    headers.set("HX-Redirect", location);
    return new Response(null, { status: 204, headers });
  }
  if (response.status !== 200 && response.status !== 201) return response;
  // htmx takes any reply for markup, whatever its type.
  const isMarkup = headers.get("content-type")?.startsWith("text/html");
  const body = isMarkup ? response.body : String(await html`<pre>${await response.text()}</pre>`);
  headers.delete("content-length");
  headers.set("Content-Type", "text/html; charset=utf-8");
  headers.set("HX-Retarget", "body");
  headers.set("HX-Reswap", "innerHTML");
  return new Response(body, { status: response.status, headers });
}
