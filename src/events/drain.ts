import type { Bindings } from "../db/bindings.ts";
import { batch, type Db, type Statement } from "../db/connect.ts";
import { createLogger, type Logger } from "../http/log.ts";
import type { Listener } from "./listener.ts";
import { nudge } from "./nudge.ts";
import { type Delivery, lease, markDelivered, markFailed, waitAfter } from "./outbox.ts";
import { backgroundLimitMs, runListener } from "./run.ts";

// A Worker has six connections at a time. With one subrequest a delivery, four rounds cost 4 × (5 + 2),
// which with three nudges and a migration stays within 35 of the Free plan's 50.
const perRound = 5;
const rounds = 4;
const leaseMs = 2 * backgroundLimitMs;

/** Longer waits are left to the cron sweep, since the Free plan has few queue messages a day. */
const longestQueuedWait = 60;

function missing(name: string): Pick<Listener, "name" | "background" | "run"> {
  const run = () => Promise.reject(new Error(`The app has no listener named "${name}"`));
  return { name, background: true, run };
}

/** Delivers what is due, as far as one invocation may, and asks the queue to come back for the rest. */
export async function drain(
  listeners: readonly Listener[],
  db: Db,
  env: Bindings,
  log: Logger,
): Promise<void> {
  const delays = new Set<number>();

  async function deliver(delivery: Delivery): Promise<Statement[]> {
    if (delivery.dueAt === null) return [];
    const listener = listeners.find(({ name }) => name === delivery.listener) ?? missing(delivery.listener);
    const failure = await runListener(listener, delivery, env, createLogger(delivery.eventId));
    // In a list, since a statement that is returned bare would be awaited, and so run on its own.
    if (failure === undefined) return [markDelivered(db, delivery)];
    const wait = waitAfter(delivery);
    // The extra second allows for clocks that differ.
    if (wait !== undefined && wait <= longestQueuedWait) delays.add(wait + 1);
    return [markFailed(db, delivery, failure)];
  }

  let more = true;
  for (let round = 0; more && round < rounds; round++) {
    const deliveries = await lease(db, perRound, leaseMs);
    await batch(db, (await Promise.all(deliveries.map(deliver))).flat());
    more = deliveries.length === perRound;
  }
  if (more) delays.add(0);
  await Promise.all([...delays].map((seconds) => nudge(env, log, seconds)));
}
