import { Hono } from "hono";
import type { Definition } from "../engine/form.ts";
import { addressField } from "../engine/notify.ts";
import { FORM_ASSETS } from "../engine/web/document.ts";
import { errorPage } from "../engine/web/error-pages.ts";
import { checkHandler, routesFor } from "../engine/web/handlers.ts";
import { embedScript, staffScript, staffStyle, turnstileScript } from "../generated/assets.ts";
import { serveAssets } from "../http/assets.ts";
import type { AppSettings } from "../responses/web/config.ts";
import { creatingEndpoint } from "../responses/web/creating.ts";
import { admit, baseApp } from "./middleware.ts";
import { homePage, publicArea } from "./pages.ts";
import { logRequest } from "./request-log.ts";

/** The list of forms, the scripts and the stylesheets. */
export function siteRoutes(settings: AppSettings): Hono {
  const assets = [...FORM_ASSETS, staffStyle, staffScript, turnstileScript, ...settings.theme];
  return (
    baseApp(settings)
      .get("/", (c) => homePage(c, settings))
      .get("/assets/:asset", serveAssets(assets))
      // Other sites name it, so its address has no hash. It is wrapped to keep its names out of their pages.
      .get("/embed.js", async (c) =>
        c.body(`(()=>{${await embedScript.body()}})()`, 200, {
          "Content-Type": embedScript.type,
          "Cache-Control": "public, max-age=86400",
        }),
      )
  );
}

export function publicFormRoutes(settings: AppSettings, form: Definition): Hono {
  const app = baseApp(settings).route(`/f/${form.slug}`, routesFor(creatingEndpoint(settings, form)));
  if (!addressField(form)) return app;
  return app.on(["GET", "POST"], `/f/${form.slug}/link`, async (c) =>
    (await import("../responses/web/lost-link.ts")).lostLinkPage(c, await settings.load(), form.slug),
  );
}

/** A form's live checks once more, in an app of their own: without middleware, Hono calls a handler directly. */
export function liveRoutes(settings: AppSettings, form: Definition, rest: () => Hono): Hono {
  const check = checkHandler(creatingEndpoint(settings, form));
  return new Hono()
    .notFound((c) => rest().fetch(c.req.raw, c.env))
    .post(`/f/${form.slug}/check`, async (c) => {
      let response: Response;
      try {
        response = admit(c, settings) ?? (await check(c));
      } catch (error) {
        response = await errorPage(await publicArea(c, settings), error as Error);
      }
      if (response.status !== 200) logRequest(c, response.status);
      return response;
    });
}
