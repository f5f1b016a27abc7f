import type { Context } from "hono";
import type { Bindings } from "../db/bindings.ts";
import { within } from "../db/deadline.ts";
import { type Logger, loggerOf } from "../http/log.ts";

const timeoutMs = 5000;

/** Asks the queue to have the outbox read. The message holds no event, so losing it costs only time. */
export async function nudge({ EVENTS }: Bindings, log: Logger, delaySeconds = 0): Promise<void> {
  if (!EVENTS) return;
  const late = () => new Error(`The queue did not answer within ${timeoutMs} ms`);
  try {
    await within(timeoutMs, late, () => EVENTS.send("outbox", { delaySeconds }));
  } catch (error) {
    log.error("The queue failed, so deliveries wait for the next sweep", error);
  }
}

export function nudgeWithoutWaiting(c: Context): void {
  const sent = nudge(c.env, loggerOf(c));
  try {
    c.executionCtx.waitUntil(sent);
  } catch {
    // Hono throws if it was given no execution context. The message is on its way all the same.
  }
}
