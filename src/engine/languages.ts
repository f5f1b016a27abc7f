import type { Context } from "hono";
import { loadCatalogues } from "../i18n/built-in.ts";
import { askedLocale, DEFAULT_LOCALES, type Locales, matchLocale, preferredLocale } from "../i18n/locales.ts";
import { TAG, withParents } from "../i18n/tags.ts";
import {
  createTranslator,
  type Translations,
  type Translator,
  type TranslatorOptions,
} from "../i18n/translator.ts";
import type { Definition } from "./form.ts";
import { type Refuse, translationsMistake, zoneMistake } from "./graph/mistakes.ts";
import { localesOfForm } from "./offered.ts";
import { RequestScope } from "./request.ts";

/** The language settings of whatever serves a form. */
export interface LanguageOptions {
  /** The locales on offer; the first is the fallback. By default, each form offers those that it has texts for. */
  readonly locales?: Locales;
  /** Overrides and new languages: by language, then by message code or a form's own text. */
  readonly translations?: Translations;
  /** Decides what "today" is, unless a form has its own. Defaults to UTC. */
  readonly timeZone?: string;
}

export interface Languages {
  /** What a page offers, and what a browser's wishes are matched with. The first is the fallback. */
  readonly offered: Locales;
  /** All that an address or a post can ask for: those on offer, then the rest of the default ones. */
  readonly locales: Locales;
  /** `?lang=`, which is remembered; then the cookie; then `likely`; then `Accept-Language`. */
  choose(c: Context, likely?: string): string;
  /** The scope of a request in one of the locales. */
  scope(c: Context | undefined, locale: string): Promise<RequestScope>;
  /** The same without waiting, in English or after `loadCatalogues`. */
  loadedScope(c: Context | undefined, locale: string): RequestScope;
}

export function checkLanguages(
  { locales, translations, timeZone }: LanguageOptions,
  refuse: Refuse,
  forms: readonly Definition[] = [],
): void {
  const mistake = zoneMistake(timeZone) ?? translationsMistake(translations);
  if (mistake) refuse("options", mistake);
  if (locales?.length === 0) refuse("locales", 'the list is empty. Give at least one, like "en-GB"');
  for (const locale of locales ?? []) {
    if (!TAG.test(locale)) refuse("locales", `"${locale}" is not a tag like "pt-BR"`);
  }
  if (!translations) return;
  const offered =
    locales ?? joined(DEFAULT_LOCALES, ...forms.map((form) => localesOfForm(form, translations)));
  // English is what every locale falls back on.
  const used = ["en", ...offered.flatMap(withParents)];
  const unused = Object.keys(translations).find((language) => !used.includes(language));
  if (unused !== undefined) {
    refuse(
      "translations",
      `no locale on offer (${offered.join(", ")}) uses "${unused}". Add it to \`locales\``,
    );
  }
}

function joined([first, ...rest]: Locales, ...more: readonly Locales[]): Locales {
  return [first, ...new Set([...rest, ...more.flat()].filter((locale) => locale !== first))];
}

function languagesOf(
  options: LanguageOptions,
  having: Locales,
  form: Definition | undefined,
  reading: TranslatorOptions = {},
): Languages {
  const timeZone = form?.timeZone ?? options.timeZone ?? "UTC";
  const offered = options.locales ?? having;
  const locales = options.locales ?? joined(having, DEFAULT_LOCALES);
  // With `locales: ["ar"]`, a form that states no language may well be written in Arabic.
  const language = form?.language ?? (options.locales ? undefined : "en");
  const layers = [options.translations, form?.translations];
  const translators = new Map<string, Translator>();
  function loadedScope(c: Context | undefined, locale: string): RequestScope {
    let translator = translators.get(locale);
    if (!translator) {
      translator = createTranslator(locale, timeZone, layers, { ...reading, language });
      translators.set(locale, translator);
    }
    return new RequestScope(translator, c);
  }
  return {
    offered,
    locales,
    choose: (c, likely) =>
      askedLocale(c, locales) ?? preferredLocale(c, offered, matchLocale(likely, locales)),
    loadedScope,
    async scope(c, locale) {
      if (!translators.has(locale)) await loadCatalogues([locale]);
      return loadedScope(c, locale);
    },
  };
}

/** The languages of a form, or without one the default ones. Translators are built once for each locale. */
export function languagesFor(options: LanguageOptions, form?: Definition): Languages {
  return languagesOf(options, form ? localesOfForm(form, options.translations) : DEFAULT_LOCALES, form, {
    saysBack: true,
  });
}

/** The languages of a page that lists forms: all that any of them offers. */
export function languagesAcross(options: LanguageOptions, forms: readonly Languages[]): Languages {
  const [first = DEFAULT_LOCALES, ...rest] = forms.map(({ offered }) => offered);
  return languagesOf(options, joined(first, ...rest), undefined);
}

/** The languages of pages that bring their own `catalogues`, whatever the form that they show has. */
export function languagesWith(
  catalogues: Translations,
  options: LanguageOptions,
  form?: Definition,
): Languages {
  return languagesOf(options, DEFAULT_LOCALES, form, { catalogues });
}

/** For a page that has only our own words, like an error: it is an English one where its language lacks them. */
export function inOurWords(languages: Languages, request: RequestScope): RequestScope {
  const lacking = ["page.notFound", "page.failed", "request.refused"].every(request.translator.foreign);
  return lacking ? languages.loadedScope(request.context, "en-GB") : request;
}
