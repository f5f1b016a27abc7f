import type { Formatters } from "intl-messageformat";

const CALENDAR_DATE = /^\d{4}-\d\d-\d\d$/;
const REMEMBERED_COUNTS = 1000;

function byOptions<Options, Made>(make: (options: Options) => Made): (options: Options) => Made {
  const made = new Map<string, Made>();
  return (options) => {
    const key = options ? JSON.stringify(options) : "";
    if (!made.has(key)) made.set(key, make(options));
    return made.get(key) as Made;
  };
}

/** Intl is slow to ask, and most numbers in messages are the same few lengths and counts. */
function remembering<Result>(ask: (value: number) => Result): (value: number) => Result {
  const known = new Map<number, Result>();
  return (value) => {
    const result = known.get(value) ?? ask(value);
    if (Number.isInteger(value) && value > 0 && value < REMEMBERED_COUNTS) known.set(value, result);
    return result;
  };
}

/** What ICU messages format their parameters with. Instants are shown in the zone, calendar dates as they are. */
export function zonedFormatters(locale: string, timeZone: string): Formatters {
  const numbers = byOptions((options: Intl.NumberFormatOptions | undefined) => ({
    format: remembering(new Intl.NumberFormat(locale, options).format),
  }));
  const plurals = byOptions((options: Intl.PluralRulesOptions | undefined) => {
    const rules = new Intl.PluralRules(locale, options);
    return { select: remembering((value) => rules.select(value)) };
  });
  const dates = byOptions((options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, options));
  return {
    getNumberFormat: (_, options) => numbers(options as Intl.NumberFormatOptions) as Intl.NumberFormat,
    getPluralRules: (_, options) => plurals(options) as Intl.PluralRules,
    getDateTimeFormat: (_, options) =>
      ({
        format(value: Date | number | string): string {
          const zone = typeof value === "string" && CALENDAR_DATE.test(value) ? "UTC" : timeZone;
          return dates({ ...options, timeZone: zone }).format(new Date(value));
        },
      }) as Intl.DateTimeFormat,
  };
}
