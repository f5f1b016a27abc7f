import { parseDate, parseDateTime } from "@internationalized/date";
import { Rejection } from "../../http/failures.ts";
import { zoneName } from "../../i18n/names.ts";
import type { Definition } from "../form.ts";
import { type RequestScope, resolve } from "../request.ts";

function instantOf(moment: string, timeZone: string, end: boolean): Date {
  if (/T.*(Z|[+-]\d\d:\d\d)$/.test(moment)) return new Date(moment);
  if (moment.includes("T")) return parseDateTime(moment).toDate(timeZone);
  const day = parseDate(moment);
  return end ? new Date(day.add({ days: 1 }).toDate(timeZone).getTime() - 1) : day.toDate(timeZone);
}

/** Why the form takes no answers now, if it does not. */
export async function whyClosed(form: Definition, request: RequestScope): Promise<Rejection | undefined> {
  const { now, timeZone } = request;
  const closed = (code: string, when: Date): Rejection =>
    new Rejection(403, code, { when, zone: zoneName(timeZone) });
  const opens = await resolve(request, form.opens);
  const start = opens && instantOf(opens, timeZone, false);
  if (start && now < start) return closed("form.notOpen", start);
  const closes = await resolve(request, form.closes);
  const end = closes && instantOf(closes, timeZone, true);
  return end && now >= end ? closed("form.closed", end) : undefined;
}

export async function requireOpen(form: Definition, request: RequestScope): Promise<void> {
  const closed = await whyClosed(form, request);
  if (closed) throw closed;
}
