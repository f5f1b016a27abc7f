import type { MiddlewareHandler } from "hono";
import { languagesWith } from "../engine/languages.ts";
import { loadCatalogues } from "../i18n/built-in.ts";
import type { AppConfig } from "../responses/web/config.ts";
import { setStaff } from "./context.ts";
import { messages } from "./messages.ts";

/** Gives each request its `StaffContext`, with nobody signed in yet. */
export function staffContext(config: AppConfig): MiddlewareHandler {
  const { languageOptions, forms, storage } = config;
  const ofSite = languagesWith(messages, languageOptions);
  const ofForms = new Map(
    [...forms].map(([slug, form]) => [slug, languagesWith(messages, languageOptions, form)]),
  );
  return async (c, next) => {
    await loadCatalogues(ofSite.locales);
    let chosen: string | undefined;
    // Choosing may set a cookie, so it is done once.
    function chosenLocale(): string {
      chosen ??= ofSite.choose(c);
      return chosen;
    }
    setStaff(c, {
      config,
      store: storage.open(c),
      scope: (slug = "", locale = chosenLocale()) => (ofForms.get(slug) ?? ofSite).loadedScope(c, locale),
    });
    await next();
  };
}
