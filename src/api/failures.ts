import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { languagesFor } from "../engine/languages.ts";
import { explain } from "../engine/web/failure.ts";
import { withoutIsolates } from "../i18n/isolate.ts";
import { staffOf } from "../staff/context.ts";

/** A request that the API turns away in words of its own. */
export class ApiRefusal extends Error {
  readonly status: ContentfulStatusCode;

  constructor(status: ContentfulStatusCode, message: string) {
    super(message);
    this.status = status;
  }
}

const CODES: Readonly<Record<number, string>> = {
  400: "bad_request",
  401: "unauthorized",
  404: "not_found",
  405: "method_not_allowed",
  409: "catching_up",
  410: "cursor_unknown",
  429: "rate_limited",
  503: "unavailable",
};

/** Every failure as JSON. What the staff pages would refuse is told in their words. */
export function answerFailure(error: Error, c: Context): Response {
  const { status, lines } =
    error instanceof ApiRefusal
      ? { status: error.status, lines: [error.message] }
      : explain(error, staffOf(c)?.scope(undefined, "en") ?? languagesFor({}).loadedScope(c, "en"), false);
  if (status === 401) c.header("WWW-Authenticate", "Bearer");
  if (status === 429 && !(error instanceof ApiRefusal)) c.header("Retry-After", "60");
  return c.json(
    { error: { code: CODES[status] ?? "failed", message: withoutIsolates(lines.join(" ")) } },
    status,
  );
}
