import type { Context, MiddlewareHandler } from "hono";
import { matchedRoutes } from "hono/route";
import { loggerOf } from "../http/log.ts";

function routeOf(c: Context): string | undefined {
  return matchedRoutes(c).find(({ method }) => method !== "ALL")?.path;
}

/** Writes the request's one line. It names the route and not the address, which may be a private link. */
export function logRequest(c: Context, status: number, started?: number): void {
  const details = { method: c.req.method, route: routeOf(c), status, ms: started && Date.now() - started };
  if (status >= 500) loggerOf(c).error("request", c.error, details);
  else loggerOf(c).info("request", details);
}

export const requestLog: MiddlewareHandler = async (c, next) => {
  const started = Date.now();
  await next();
  const answeredCheck = c.res.status === 200 && routeOf(c)?.endsWith("/check") && c.req.method === "POST";
  if (!answeredCheck) logRequest(c, c.res.status, started);
};
