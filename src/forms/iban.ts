import { defineField, incomplete } from "../index.ts";

/** A bank account number, valued without its spaces. Copy this to make a type of field of your own. */
export const iban = defineField<string>({
  parse(text) {
    // Pasted from a bank's page, it may have spaces, hyphens, invisible marks and its name in front.
    const compact = text
      .toUpperCase()
      .replace(/[\s\p{Pd}\p{Cf}]/gu, "")
      .replace(/^IBAN:?/, "");
    if (!/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(compact)) {
      return incomplete("Enter an IBAN like DE89 3704 0044 0532 0130 00");
    }
    // ISO 13616: the first four characters go last, and the letters count from A = 10.
    const digits = [...compact.slice(4), ...compact.slice(0, 4)].map((one) => Number.parseInt(one, 36));
    // Lengths differ by country, so a wrong checksum may only mean that there is more to type.
    return BigInt(digits.join("")) % 97n === 1n
      ? compact
      : incomplete("Check this IBAN: a character is wrong or missing");
  },
  format: (value) => value.replace(/.{4}(?!$)/g, "$& "),
  attributes: { autocapitalize: "characters", spellcheck: "false" },
});
