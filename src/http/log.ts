import type { Context } from "hono";
import { summariseError } from "./failures.ts";
import type { Json } from "./flash.ts";

type Details = Readonly<Record<string, Json | undefined>>;

/** Writes one JSON line for each call, carrying the id of the request or event at hand. */
export interface Logger {
  readonly id: string;
  info(message: string, details?: Details): void;
  /** Only the root cause of `error` is written, since wrappers may quote people's answers. */
  error(message: string, error?: unknown, details?: Details): void;
}

export function createLogger(id: string): Logger {
  return {
    id,
    info: (message, details) => console.log(JSON.stringify({ ...details, level: "info", id, message })),
    error(message, error, details) {
      const cause = error === undefined ? undefined : summariseError(error);
      console.error(JSON.stringify({ ...details, level: "error", id, message, error: cause }));
    },
  };
}

const loggers = new WeakMap<Context, Logger>();

/** The request's logger. It takes its id from Hono's `requestId` middleware where an app uses that. */
export function loggerOf(c: Context): Logger {
  let logger = loggers.get(c);
  if (!logger) {
    logger = createLogger(c.get("requestId") ?? crypto.randomUUID());
    loggers.set(c, logger);
  }
  return logger;
}
