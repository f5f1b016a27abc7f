import type { Context } from "hono";
import { HomePage, type ListedForm } from "../../templates/home.tsx";
import type { Definition } from "../engine/form.ts";
import { inOurWords, type Languages, languagesAcross } from "../engine/languages.ts";
import type { RequestScope } from "../engine/request.ts";
import { renderDocument } from "../engine/web/document.ts";
import type { SiteArea } from "../engine/web/error-pages.ts";
import { whyClosed } from "../engine/web/opening.ts";
import { directionOf } from "../i18n/direction.ts";
import { chooseLocale, matchLocale, preferredLocale } from "../i18n/locales.ts";
import { languageLinks } from "../i18n/names.ts";
import { languageOf } from "../i18n/tags.ts";
import type { AppSettings } from "../responses/web/config.ts";
import { lackOf } from "../responses/web/readiness.ts";

const ofSites = new WeakMap<AppSettings, Languages>();

function siteLanguages(config: AppSettings): Languages {
  const known = ofSites.get(config);
  if (known) return known;
  const ofForms = [...config.forms.keys()].map((slug) => config.languages(slug));
  const languages = languagesAcross(config.languageOptions, ofForms);
  ofSites.set(config, languages);
  return languages;
}

/** A form that lacks the page's language is listed in the one that it will open in. */
async function listed(form: Definition, languages: Languages, page: RequestScope): Promise<ListedForm[]> {
  const { c } = page;
  const locale = matchLocale(page.locale, languages.offered) ?? preferredLocale(c, languages.offered);
  const request = await languages.scope(c, locale);
  if (await whyClosed(form, request)) return [];
  const { text, foreign } = request.translator;
  const lang = foreign(form.title)?.lang ?? locale;
  return [
    {
      href: `/f/${form.slug}`,
      title: text(form.title),
      description: form.description && text(form.description),
      foreign: languageOf(lang) === languageOf(page.locale) ? undefined : { lang, dir: directionOf(lang) },
    },
  ];
}

export async function homePage(c: Context, config: AppSettings): Promise<Response> {
  const languages = siteLanguages(config);
  const page = await languages.scope(c, languages.choose(c));
  const { t, translator, locale } = page;
  const forms: ListedForm[] = [];
  for (const form of config.forms.values()) {
    if (form.listed !== false && !lackOf(config, c.env, form)?.stops)
      forms.push(...(await listed(form, config.languages(form.slug), page)));
  }
  const children = HomePage({ translator, forms, languages: languageLinks(languages.offered, locale) });
  return renderDocument(c, config.appearance, { title: t("page.forms"), locale, children });
}

/** An error page has no text of any form, so it can be in any of our own languages too. */
export async function publicArea(c: Context, config: AppSettings): Promise<SiteArea> {
  const languages = siteLanguages(config);
  const request = inOurWords(languages, await languages.scope(c, chooseLocale(c, languages.locales)));
  const home = { href: "/", label: request.t("page.home") };
  return { request, appearance: config.appearance, home, notFoundText: request.t("page.notFoundText") };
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
