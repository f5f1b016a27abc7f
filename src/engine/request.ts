import { fromDate, toCalendarDate } from "@internationalized/date";
import type { Context } from "hono";
import { createLogger, type Logger, loggerOf } from "../http/log.ts";
import type { Params, Translator } from "../i18n/translator.ts";

export type Awaitable<T> = T | PromiseLike<T>;

/** What a form's own functions know of the request at hand. */
export interface FormRequest {
  /** The Hono context. Reading it throws under `validate`, unless one was passed there. */
  readonly c: Context;
  readonly locale: string;
  readonly timeZone: string;
  readonly now: Date;
  /** The date in the form's time zone, like `2027-03-27`. */
  readonly today: string;
  readonly log: Logger;
  /** Formats a message in the page's language. */
  t(this: void, message: string, params?: Params): string;
}

/** A constant, or a function of the request. Such a function runs at most once per request. */
export type Dynamic<T> = T | ((request: FormRequest) => Awaitable<T>);

/** The engine's view of a {@link FormRequest}. Its getters are lazy because most keystrokes need none. */
export class RequestScope implements FormRequest {
  readonly translator: Translator;
  readonly context: Context | undefined;
  readonly locale: string;
  readonly timeZone: string;
  readonly t: Translator["message"];
  readonly loaded = new Map<object, Map<string, unknown>>();
  readonly now = new Date();

  constructor(translator: Translator, context: Context | undefined) {
    this.translator = translator;
    this.context = context;
    this.locale = translator.locale;
    this.timeZone = translator.timeZone;
    this.t = translator.message;
  }

  get c(): Context {
    if (this.context) return this.context;
    throw new Error("This form reads the Hono context. Pass one: validate(form, values, { c }).");
  }

  get today(): string {
    return resolve(this, dateInZone) as string;
  }

  get log(): Logger {
    return this.context ? loggerOf(this.context) : createLogger("validate");
  }
}

function dateInZone({ now, timeZone }: FormRequest): string {
  return toCalendarDate(fromDate(now, timeZone)).toString();
}

function once<T>(request: FormRequest, source: object, key: string, run: () => T): T {
  const { loaded } = request as RequestScope;
  // Code under test may pass a request of its own making.
  if (!loaded) return run();
  const results = loaded.get(source) ?? new Map<string, unknown>();
  loaded.set(source, results);
  if (!results.has(key)) results.set(key, run());
  return results.get(key) as T;
}

/** A Drizzle query is a thenable that runs again each time it is awaited; a promise does not. */
function settled<T>(result: Awaitable<T>): T | Promise<T> {
  return typeof (result as PromiseLike<T> | undefined)?.then === "function"
    ? Promise.resolve(result)
    : (result as T);
}

export function resolve<T>(request: FormRequest, value: Dynamic<T>): T | Promise<T> {
  if (typeof value !== "function") return value;
  return once(request, value, "", () => settled((value as (request: FormRequest) => Awaitable<T>)(request)));
}

/**
 * Makes a function run at most once per request for the same arguments, however many fields and rules
 * call it. The arguments must be JSON.
 *
 * @example
 * const member = loader(({ c }, id: string) => findMember(c.env.DB, id));
 */
export function loader<Args extends readonly unknown[], T>(
  load: (request: FormRequest, ...args: Args) => Awaitable<T>,
): (request: FormRequest, ...args: Args) => Promise<T> {
  return (request, ...args) => once(request, load, JSON.stringify(args), async () => load(request, ...args));
}
