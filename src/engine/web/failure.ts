import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { asRejection } from "../../http/failures.ts";
import { logFailure } from "../../http/log.ts";
import type { RequestScope } from "../request.ts";

export interface Explanation {
  readonly status: ContentfulStatusCode;
  readonly lines: readonly string[];
}

/** What to tell someone whose request failed. A fault of ours is logged, and they get its reference. */
export function explain(error: unknown, request: RequestScope, fallback: string): Explanation {
  const rejection = asRejection(error);
  // The app's own exceptions, like a 401 from its middleware, are the app's to answer.
  if (!rejection && error instanceof HTTPException) throw error;
  const status = rejection?.status ?? 500;
  const line = request.t(rejection?.code ?? fallback, rejection?.params);
  if (status < 500) return { status, lines: [line] };
  logFailure(request.c, error);
  return { status, lines: [line, request.t("notice.reference", { reference: request.log.id })] };
}
