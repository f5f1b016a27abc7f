// The "min" metadata checks a number's length and general shape. "max" is twice the size and also knows which
// ranges are assigned, so as it ages it turns away people with new numbers.
import {
  type CountryCode,
  getExampleNumber,
  isSupportedCountry,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
} from "libphonenumber-js/min";
import examples from "libphonenumber-js/mobile/examples";
import { memo } from "../../i18n/format.ts";
import type { Problem } from "../problem.ts";
import { plain, refuse } from "./text.ts";

const MAX_LENGTH = 50;

function knownCountry(country: string | undefined): CountryCode | undefined {
  const code = country?.toUpperCase();
  return code && isSupportedCountry(code) ? code : undefined;
}

/** Reads a number as E.164: "+33612345678". Without a `country`, it must start with "+" or "00". */
export function readPhone(text: string, country: string | undefined): string | Problem {
  const defaultCountry = knownCountry(country);
  const fail = (curable: boolean) => refuse({ code: "phone", curable }, samplePhone(country));
  if (text.length > MAX_LENGTH) return fail(false);
  const typed = plain(text).replace(/[ ()./-]/g, "");
  // Letters are refused, and so is an extension, for which E.164 has no place.
  if (!/^\+?\d*$/.test(typed)) return fail(false);
  const digits = defaultCountry ? typed : typed.replace(/^00/, "+");

  const number = parsePhoneNumberFromString(digits, { defaultCountry, extract: false });
  if (number?.isValid()) return number.number;
  if (/^(?:0?|(?:\+|00|011)\d{0,2})$/.test(digits)) return fail(true);
  const withOneMore = validatePhoneNumberLength(`${digits}0`, defaultCountry);
  return fail(withOneMore !== "TOO_LONG" && withOneMore !== "INVALID_COUNTRY");
}

/** "+33 6 12 34 56 78". */
export function writePhone(value: string): string {
  return parsePhoneNumberFromString(value)?.formatInternational() ?? value;
}

const sampleOf = /* @__PURE__ */ memo((country: CountryCode | undefined): string => {
  const example = getExampleNumber(country ?? "GB", examples);
  return (country ? example?.formatNational() : example?.formatInternational()) ?? "";
});

export function samplePhone(country: string | undefined): string {
  return sampleOf(knownCountry(country));
}
