import { type Context, Hono, type MiddlewareHandler } from "hono";
import type { SiteArea } from "../engine/web/error-pages.ts";
import { errorPage, notFoundPage } from "../engine/web/error-pages.ts";
import { redirectToHttps, strictTransport } from "../http/https.ts";
import { logsItsRequests } from "../http/log.ts";
import { publicOrigin } from "../http/public-address.ts";
import type { AppSettings } from "../responses/web/config.ts";
import { setAppSettings } from "../responses/web/config.ts";
import { missingSecrets, publicArea } from "./pages.ts";
import { requestLog } from "./request-log.ts";
import { wrongSettings } from "./settings.ts";

/** Readies a request, or gives the reply that refuses it. */
export function admit(c: Context, settings: AppSettings): Response | undefined {
  setAppSettings(c, settings);
  logsItsRequests(c);
  return redirectToHttps(c) ?? missingSecrets(c) ?? wrongSettings(c);
}

/** Hono's own would name the host of the request, which behind a proxy is the inner one. */
const trimTrailingSlash: MiddlewareHandler = async (c, next) => {
  await next();
  if (c.res.status !== 404 || !["GET", "HEAD"].includes(c.req.method) || !/.\/$/.test(c.req.path)) return;
  const { pathname, search } = new URL(c.req.url);
  c.res = c.redirect(publicOrigin(c.env, c.req.url) + pathname.slice(0, -1) + search, 301);
};

/** A form that turns people away until its earlier responses are counted does not wait for cron. */
const hurryCounting: MiddlewareHandler = async (c, next) => {
  await next();
  if (c.error) (await import("./jobs.ts")).hurryIfCatchingUp(c);
};

/** An app without routes, but with all that every request goes through. `areaOf` may give other error pages. */
export function baseApp(settings: AppSettings, areaOf?: (c: Context) => SiteArea | undefined): Hono {
  const area = async (c: Context): Promise<SiteArea> => areaOf?.(c) ?? publicArea(c, settings);
  return new Hono()
    .use(
      requestLog,
      strictTransport,
      async (c, next) => admit(c, settings) ?? next(),
      trimTrailingSlash,
      hurryCounting,
    )
    .notFound(async (c) => notFoundPage(await area(c)))
    .onError(async (error, c) => errorPage(await area(c), error));
}
