import { memo, numberFormat } from "../../i18n/format.ts";
import { fold, plain } from "./text.ts";

export interface NumberMarks {
  readonly decimal: string;
  readonly group: string;
  /** Digits in each group but the first and last: India writes 12,34,567. */
  readonly middleGroup: number;
}

export const numberMarks = memo((locale: string): NumberMarks => {
  const parts = numberFormat(locale).formatToParts(1234567890.5);
  const all = (wanted: string) => parts.filter(({ type }) => type === wanted).map(({ value }) => value);
  return {
    decimal: all("decimal")[0] ?? ".",
    group: plain(all("group")[0] ?? "") || " ",
    middleGroup: all("integer").at(-2)?.length ?? 3,
  };
});

function currencyText(
  currency: string,
  locale: string,
  currencyDisplay: Intl.NumberFormatOptions["currencyDisplay"],
  amount = 1,
): string {
  const format = numberFormat(locale, {
    style: "currency",
    currency,
    currencyDisplay,
    maximumFractionDigits: 0,
  });
  return format.formatToParts(amount).find(({ type }) => type === "currency")?.value ?? currency;
}

/** "€" for EUR; "$" or "US$" for USD, as the locale has it. */
export const currencySymbol = memo((currency: string, locale: string): string =>
  currencyText(currency, locale, "symbol"),
);

/** 2 for EUR, 0 for JPY. */
export const currencyDecimals = memo(
  (currency: string): number =>
    numberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits ?? 2,
);

/** All that may stand beside an amount, folded, longest first. */
export const currencyLabels = memo((currency: string, locale: string): string[] =>
  [
    currency,
    currencySymbol(currency, locale),
    currencyText(currency, locale, "narrowSymbol"),
    currencyText(currency, locale, "name", 1),
    currencyText(currency, locale, "name", 2),
  ]
    .map(fold)
    .sort((a, b) => b.length - a.length),
);
