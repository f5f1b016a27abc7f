import { type Catalogue, en } from "./catalogues/en.ts";
import { inFull, languageOf } from "./tags.ts";

/** Our own words, by language. A further language is a file and a line here. Each is loaded on first use. */
export const CATALOGUES: Readonly<Record<string, () => Promise<Catalogue>>> = {
  en: async () => en,
  fr: async () => (await import("./catalogues/fr.ts")).fr,
  de: async () => (await import("./catalogues/de.ts")).de,
  es: async () => (await import("./catalogues/es.ts")).es,
  pt: async () => (await import("./catalogues/pt.ts")).pt,
  it: async () => (await import("./catalogues/it.ts")).it,
  nl: async () => (await import("./catalogues/nl.ts")).nl,
  pl: async () => (await import("./catalogues/pl.ts")).pl,
  ja: async () => (await import("./catalogues/ja.ts")).ja,
  zh: async () => (await import("./catalogues/zh.ts")).zh,
  ar: async () => (await import("./catalogues/ar.ts")).ar,
};

const loaded = new Map<string, Catalogue>([["en", en]]);

export async function loadCatalogues(locales: readonly string[]): Promise<void> {
  for (const [language, load] of Object.entries(CATALOGUES)) {
    if (!loaded.has(language) && locales.some((locale) => languageOf(locale) === language))
      loaded.set(language, await load());
  }
}

export function catalogueOf(tag: string): Catalogue | undefined {
  if (Object.hasOwn(CATALOGUES, tag) && !loaded.has(tag))
    throw new Error(`The messages in "${tag}" are used before they are loaded.`);
  return loaded.get(tag);
}

/** Our Chinese is Simplified, so it is not the language of `zh-TW` or `zh-Hant`, though `zh` is their parent. */
export function inOurScript(locale: string): boolean {
  return languageOf(locale) !== "zh" || inFull(locale)?.script === "Hans";
}

export function isCode(key: string): boolean {
  return Object.hasOwn(en, key);
}
