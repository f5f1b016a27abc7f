import { type Context, Hono, type MiddlewareHandler } from "hono";
import { HTTPException } from "hono/http-exception";
import { languagesFor } from "../engine/languages.ts";
import { explain } from "../engine/web/failure.ts";
import { renderNotice } from "../engine/web/page.ts";
import { asRejection } from "../http/failures.ts";
import { chooseLocale } from "../i18n/locales.ts";
import type { Hosting } from "../responses/web/hosting.ts";
import { guard, sameSiteWrites } from "./accounts/guard.ts";
import { joinRoutes } from "./accounts/join.ts";
import { loginRoutes, logout } from "./accounts/login.ts";
import { ownPasswordRoutes } from "./accounts/own-password.ts";
import { peopleRoutes } from "./accounts/people.ts";
import { setupRoutes } from "./accounts/setup.ts";
import { lobbyOf, setLobby } from "./desk.ts";
import { inboxRoutes } from "./inbox/routes.ts";
import { mergeTranslations, messages } from "./messages.ts";
import { staffLook } from "./page.ts";
import { responseRoutes } from "./response/routes.ts";

function lobby(hosting: Hosting): MiddlewareHandler {
  const { languageOptions, forms, storage } = hosting;
  const ofSite = languagesFor(languageOptions, { translations: messages });
  const ofForms = new Map(
    [...forms].map(([slug, form]) => {
      const translations = mergeTranslations(messages, form.translations ?? {});
      return [slug, languagesFor(languageOptions, { ...form, translations })];
    }),
  );
  return async (c, next) => {
    let chosen: string | undefined;
    // Choosing may set a cookie, so it is done once.
    function chosenLocale(): string {
      chosen ??= chooseLocale(c, ofSite.locales);
      return chosen;
    }
    setLobby(c, {
      hosting,
      store: storage.open(c),
      scope: (slug = "", locale = chosenLocale()) => (ofForms.get(slug) ?? ofSite).scope(c, locale),
    });
    await next();
  };
}

function privateReplies({ look }: Hosting): MiddlewareHandler {
  return async (c, next) => {
    await next();
    c.header("Cache-Control", "private, no-store");
    const { headers } = c.res;
    headers.set("X-Robots-Tag", "noindex");
    // A fragment or a download has a stricter policy of its own.
    for (const [name, value] of Object.entries(look.headers))
      if (!headers.has(name)) headers.set(name, value);
  };
}

async function errorPage(error: Error, c: Context): Promise<Response> {
  // Without a lobby there is no database either, and the app's own page says so.
  if (!lobbyOf(c)) throw error;
  if (error instanceof HTTPException && !asRejection(error)) return error.getResponse();
  const request = lobbyOf(c).scope();
  const link = { href: "/admin", label: request.t("staff.nav.home") };
  return renderNotice(c, staffLook(c), { ...explain(error, request, false), link, locale: request.locale });
}

/** Nothing, unless the request is for a staff page. */
export function staffNotFound(c: Context): Promise<Response> | undefined {
  if (!lobbyOf(c)) return undefined;
  const { t, locale } = lobbyOf(c).scope();
  const link = { href: "/admin", label: t("staff.nav.home") };
  const notice = { title: t("page.notFound"), lines: [t("staff.nav.notFound")], link };
  return renderNotice(c, staffLook(c), { ...notice, locale, status: 404 });
}

/** To be mounted at `/admin`. Whatever comes after the guard is closed to strangers. */
export function staffRoutes(hosting: Hosting): Hono {
  return new Hono()
    .onError(errorPage)
    .use(privateReplies(hosting), lobby(hosting), sameSiteWrites)
    .route("/setup", setupRoutes(hosting))
    .route("/login", loginRoutes(hosting))
    .route("/invitations/:token", joinRoutes(hosting))
    .use(guard)
    .post("/logout", logout)
    .route("/password", ownPasswordRoutes(hosting))
    .route("/people", peopleRoutes(hosting))
    .route("/", inboxRoutes())
    .route("/", responseRoutes());
}
