import type { Context } from "hono";

const KEY = "formwright.liveCheck";

export function markLiveCheck(c: Context): void {
  c.set(KEY, true);
}

/** The address cannot tell: a form's slug may be `check`. */
export function isLiveCheck(c: Context): boolean {
  return c.get(KEY) === true;
}
