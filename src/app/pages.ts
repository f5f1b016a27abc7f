import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import { HomePage, type ListedForm } from "../../templates/home.tsx";
import type { RequestScope } from "../engine/request.ts";
import { explain } from "../engine/web/failure.ts";
import { whyClosed } from "../engine/web/opening.ts";
import { renderNotice, renderPage } from "../engine/web/page.ts";
import { asRejection } from "../http/failures.ts";
import { chooseLocale } from "../i18n/locales.ts";
import { languageLinks } from "../i18n/names.ts";
import type { Hosting } from "../responses/web/hosting.ts";

function scopeOf(c: Context, hosting: Hosting): RequestScope {
  const languages = hosting.languages();
  return languages.scope(c, chooseLocale(c, languages.locales));
}

export async function homePage(c: Context, hosting: Hosting): Promise<Response> {
  const { t, locale } = scopeOf(c, hosting);
  const forms: ListedForm[] = [];
  for (const form of hosting.forms.values()) {
    const request = hosting.languages(form.slug).scope(c, locale);
    if (await whyClosed(form, request)) continue;
    const { text } = request.translator;
    forms.push({
      href: `/f/${form.slug}`,
      title: text(form.title),
      description: form.description && text(form.description),
    });
  }
  const children = HomePage({ t, forms, languages: languageLinks(hosting.languages().locales, locale) });
  return renderPage(c, hosting.look, { title: t("page.forms"), locale, children });
}

export function notFoundPage(c: Context, hosting: Hosting): Promise<Response> {
  const { t, locale } = scopeOf(c, hosting);
  const notice = {
    title: t("page.notFound"),
    lines: [t("page.notFoundText")],
    link: { href: "/", label: t("page.home") },
  };
  return renderNotice(c, hosting.look, { ...notice, locale, status: 404 });
}

export async function errorPage(c: Context, hosting: Hosting, error: Error): Promise<Response> {
  if (error instanceof HTTPException && !asRejection(error)) return error.getResponse();
  const request = scopeOf(c, hosting);
  const { t, locale } = request;
  const link = { href: "/", label: t("page.home") };
  try {
    return await renderNotice(c, hosting.look, { ...explain(error, request, false), link, locale });
  } catch (layoutError) {
    // The deployer's layout may be the very thing that is broken.
    const { lines, status } = explain(layoutError, request, false);
    return c.text(lines.join("\n"), status, { "Cache-Control": "no-store" });
  }
}

/** Plain text, since with a secret missing nothing else is served, the stylesheet included. */
export function missingSecrets(c: Context): Response | undefined {
  if (c.env?.SECRET && c.env.SETUP_TOKEN) return undefined;
  const advice = ["SECRET", "SETUP_TOKEN"]
    .filter((name) => !c.env?.[name])
    .map(
      (name) =>
        `The secret ${name} is not set. Run "npx wrangler secret put ${name}", or locally "npm start".`,
    )
    .join("\n");
  c.error = new Error(advice);
  return c.text(advice, 500, { "Cache-Control": "no-store" });
}
