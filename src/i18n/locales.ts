import type { Context } from "hono";
import { getCookie, setCookie } from "hono/cookie";
import { parseAccept } from "hono/utils/accept";

export type Locales = readonly [string, ...string[]];

export const DEFAULT_LOCALES: Locales = ["en-US", "en-GB", "fr", "de", "es"];

const COOKIE = "fw_lang";
const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;
// English outside these regions puts the day first, so British English misreads fewer dates.
const MONTH_FIRST_ENGLISH = /^en(-(us|ca|ph))?$/;

/** The offered locale that serves a language tag best, if any does. */
export function matchLocale(tag: string | undefined, offered: Locales): string | undefined {
  if (!tag) return undefined;
  if (offered.includes(tag)) return tag;
  const wanted = tag.toLowerCase();
  const language = wanted.split("-")[0];
  const related = offered.filter((locale) => locale.split("-")[0] === language);
  const preferred = MONTH_FIRST_ENGLISH.test(wanted) ? "en-US" : "en-GB";
  return (
    related.find((locale) => locale.toLowerCase() === wanted) ??
    related.find((locale) => locale === preferred) ??
    related.find((locale) => locale === language) ??
    related[0]
  );
}

/** `?lang=`, which is remembered; then the cookie; then `likely`; then `Accept-Language`. */
export function chooseLocale(c: Context, offered: Locales, likely?: string): string {
  const asked = matchLocale(c.req.query("lang"), offered);
  if (asked) {
    rememberLocale(c, asked);
    return asked;
  }
  const accepted = parseAccept(c.req.header("accept-language") ?? "").filter(({ q }) => q > 0);
  const tags = [getCookie(c, COOKIE), likely, ...accepted.map(({ type }) => type)];
  return tags.map((tag) => matchLocale(tag, offered)).find(Boolean) ?? offered[0];
}

export function rememberLocale(c: Context, locale: string): void {
  setCookie(c, COOKIE, locale, {
    maxAge: YEAR_IN_SECONDS,
    httpOnly: true,
    sameSite: "Lax",
    secure: c.req.url.startsWith("https:"),
  });
}
