import { describe, expect, test } from "vitest";
import { CATALOGUES } from "../../src/i18n/built-in.ts";
import { en } from "../../src/i18n/catalogues/en.ts";
import { parametersOf, pluralsOf } from "./icu.ts";

// A language may have its own names for the time zones of its readers.
const isShared = (parameter) => !/^zone=(?!UTC$|other$)/.test(parameter);

const parametersByCode = (catalogue) =>
  Object.fromEntries(
    Object.entries(catalogue).map(([code, source]) => [code, parametersOf(source).filter(isShared)]),
  );

test("parameters are found at any depth, and bad ICU throws", () => {
  const source = "{a, select, x {{b, plural, other {# {c}}}} other {{d, date, long}}}";
  expect(parametersOf(source)).toEqual(["a", "a=other", "a=x", "b", "c", "d"]);
  expect(() => parametersOf("{a, plural, one {#}}")).toThrow();
});

const FOREIGN_PUNCTUATION = {
  fr: /["'“”„]|«[^\u00a0]|[^\u00a0]»|[^\u00a0]: /,
  de: /["'«»”]/,
  es: /["'“”„]/,
  pt: /["'«»„]/,
  it: /["'“”„]/,
  nl: /["'«»“”„]/,
  pl: /["'«»“]/,
  ja: /["'“”«»()?]|[.:]( |$)/,
  zh: /["'「」«»()?]|[.:]( |$)/,
  ar: /["'“”?;]|\p{Script=Arabic},/u,
};

// In the Romance languages, `many` is for whole millions, which read well enough as `other`.
const MILLIONS_ONLY = ["fr", "es", "pt", "it"];

const SCRIPTS = {
  ja: /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u,
  zh: /\p{Script=Han}/u,
  ar: /\p{Script=Arabic}/u,
};

describe.each(Object.keys(CATALOGUES).filter((language) => language !== "en"))("%s", async (language) => {
  const catalogue = await CATALOGUES[language]();
  const foreignPunctuation = FOREIGN_PUNCTUATION[language] ?? /["']/;

  test("has the codes of English, and no others", () => {
    expect(Object.keys(catalogue).sort()).toEqual(Object.keys(en).sort());
  });

  test("is valid ICU with the parameters of English", () => {
    expect(parametersByCode(catalogue)).toEqual(parametersByCode(en));
  });

  test("has the plural categories of its language", () => {
    const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
    const needed = pluralCategories.filter((name) => name !== "many" || !MILLIONS_ONLY.includes(language));
    for (const [code, source] of Object.entries(catalogue)) {
      // With `other` alone, a plural only sets a case like `=0` apart.
      for (const categories of pluralsOf(source).filter(({ length }) => length > 1)) {
        expect(categories, code).toEqual(expect.arrayContaining(needed));
        expect(pluralCategories, code).toEqual(expect.arrayContaining(categories));
      }
    }
  });

  if (language in SCRIPTS)
    test("is in its own script", () => {
      const without = Object.keys(catalogue).filter((code) => !SCRIPTS[language].test(catalogue[code]));
      expect(without).toEqual(["form.quoted", "form.row", "form.summaryItem"]);
    });

  test("leaves no sentence in English", () => {
    const copied = Object.entries(catalogue).filter(([code, source]) => source === en[code]);
    expect(copied.filter(([, source]) => /\w+ \w+/.test(source.replace(/\{.*?\}/g, "")))).toEqual([]);
  });

  // A straight apostrophe is also ICU's escape character.
  test("uses its own quotation marks and apostrophes", () => {
    expect(Object.values(catalogue).filter((source) => foreignPunctuation.test(source))).toEqual([]);
  });
});
