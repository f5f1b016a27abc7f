import { formatDate, formatInstant, formatTime } from "../../i18n/format.ts";
import { zoneName } from "../../i18n/names.ts";
import {
  type DateOptions,
  dateMayGrow,
  datePatternFault,
  readDate,
  sampleDate,
  writeDate,
} from "../converters/date.ts";
import { dateTimeMayGrow, readDateTime, sampleDateTime, writeDateTime } from "../converters/date-time.ts";
import { readTime, sampleTime, timeMayGrow, writeTime } from "../converters/time.ts";
import { problem } from "../problem.ts";
import { type Dynamic, type FormRequest, resolve } from "../request.ts";
import { typedType, withSample } from "./converter.ts";
import { type Bounds, type FieldFactory, makeField } from "./field.ts";

export interface CalendarOptions extends Bounds<string> {
  /** Like `dd/MM/yyyy` or `d MMM yyyy`. The first is used for display. Defaults to the locale's own. */
  readonly patterns?: Dynamic<readonly string[]>;
  /** Two-digit years up to this one are 20xx, the rest 19xx. Defaults to 30. */
  readonly pivot?: number;
}

const ISO_DATE = /^\d{4}-\d\d-\d\d/;

async function dateOptions({ patterns, pivot }: CalendarOptions, request: FormRequest): Promise<DateOptions> {
  return { patterns: await resolve(request, patterns), pivot };
}

function calendarFault({ patterns, pivot = 30 }: CalendarOptions): string | undefined {
  if (!Number.isInteger(pivot) || pivot < 0 || pivot > 99)
    return "its pivot must be a whole number from 0 to 99";
  return typeof patterns === "function" ? undefined : patterns?.map(datePatternFault).find(Boolean);
}

export const date: FieldFactory<string, CalendarOptions> = (settings) => {
  const type = typedType<string>(
    {
      kind: "date",
      widget: "date",
      mayGrow: dateMayGrow,
      fault: () => calendarFault(settings),
      hint: async (request) =>
        request.t("form.sample", {
          sample: sampleDate(request.locale, await dateOptions(settings, request)),
        }),
    },
    async (request) => {
      const { locale } = request;
      const options = await dateOptions(settings, request);
      return {
        parse: (text) => readDate(text, locale, options),
        parsePlain: (text) =>
          withSample(ISO_DATE.test(text) ? readDate(text, locale) : problem("date"), "2027-03-27"),
        format: (value) => writeDate(value, locale, options),
        describe: (value) => formatDate(value, locale),
      };
    },
  );
  return makeField(type, settings);
};

const TIME = typedType<string>(
  {
    kind: "time",
    widget: "date",
    mayGrow: timeMayGrow,
    hint: (request) => request.t("form.sample", { sample: sampleTime(request.locale) }),
  },
  {
    parse: (text, { locale }) => readTime(text, locale),
    parsePlain: (text) => readTime(text, "en-GB"),
    format: (value, { locale }) => writeTime(value, locale),
    describe: (value, { locale }) => formatTime(value, locale),
  },
);

export const time: FieldFactory<string, Bounds<string>> = (options) => makeField(TIME, options);

export interface DateTimeOptions extends CalendarOptions {
  /** The zone in which it is typed and shown. Defaults to the form's. */
  readonly timeZone?: string;
}

export const dateTime: FieldFactory<string, DateTimeOptions> = (settings) => {
  const type = typedType<string>(
    {
      kind: "dateTime",
      widget: "date",
      mayGrow: dateTimeMayGrow,
      fault: () => calendarFault(settings),
      hint: async (request) =>
        request.t("form.zonedSample", {
          sample: sampleDateTime(request.locale, await dateOptions(settings, request)),
          zone: zoneName(settings.timeZone ?? request.timeZone),
        }),
    },
    async (request) => {
      const { locale } = request;
      const zone = settings.timeZone ?? request.timeZone;
      const options = await dateOptions(settings, request);
      return {
        parse: (text) => readDateTime(text, locale, zone, options),
        // A bound made with `toISOString()` has milliseconds, which a value never has.
        parsePlain: (text) =>
          withSample(
            ISO_DATE.test(text)
              ? readDateTime(text.replace(/(T\d\d:\d\d:\d\d)\.\d+/, "$1"), locale, zone)
              : problem("dateTime"),
            "2027-03-27T14:30",
          ),
        format: (value) => writeDateTime(value, locale, zone, options),
        describe: (value) => formatInstant(value, locale, zone),
      };
    },
  );
  return makeField(type, settings);
};
