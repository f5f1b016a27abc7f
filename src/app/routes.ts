import { type Context, Hono } from "hono";
import { trimTrailingSlash } from "hono/trailing-slash";
import { checkHandler, routesFor } from "../engine/web/handlers.ts";
import { FORM_ASSETS } from "../engine/web/page.ts";
import { serveAssets } from "../http/assets.ts";
import { logsItsRequests } from "../http/log.ts";
import { type Hosting, setHosting } from "../responses/web/hosting.ts";
import { creatingHost } from "../responses/web/hosts.ts";
import { respondentRoutes } from "../responses/web/routes.ts";
import { STAFF_ASSETS } from "../staff/page.ts";
import { staffNotFound, staffRoutes } from "../staff/routes.ts";
import { errorPage, homePage, missingSecrets, notFoundPage } from "./pages.ts";
import { logRequest, requestLog } from "./request-log.ts";

/** Readies a request, or gives the reply that refuses it. */
function admit(c: Context, hosting: Hosting): Response | undefined {
  setHosting(c, hosting);
  logsItsRequests(c);
  return missingSecrets(c);
}

export function allRoutes(hosting: Hosting): Hono {
  const app = new Hono()
    .use(requestLog, async (c, next) => admit(c, hosting) ?? next(), trimTrailingSlash())
    .notFound((c) => staffNotFound(c) ?? notFoundPage(c, hosting))
    .onError((error, c) => errorPage(c, hosting, error))
    .get("/", (c) => homePage(c, hosting))
    .get("/assets/:asset", serveAssets([...FORM_ASSETS, ...STAFF_ASSETS, ...hosting.theme]))
    .route("/admin", staffRoutes(hosting))
    .route("/r", respondentRoutes(hosting));
  for (const form of hosting.forms.values())
    app.route(`/f/${form.slug}`, routesFor(creatingHost(hosting, form)));
  return app;
}

/** The live checks once more, in an app of their own: without middleware, Hono calls a handler directly. */
export function liveRoutes(hosting: Hosting, rest: Hono): Hono {
  const app = new Hono().notFound((c) => rest.fetch(c.req.raw, c.env));
  for (const form of hosting.forms.values()) {
    const check = checkHandler(creatingHost(hosting, form));
    app.post(`/f/${form.slug}/check`, async (c) => {
      const response = admit(c, hosting) ?? (await check(c).catch((error) => errorPage(c, hosting, error)));
      if (response.status !== 200) logRequest(c, response.status);
      return response;
    });
  }
  return app;
}
