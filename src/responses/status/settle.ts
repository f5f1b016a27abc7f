import { type SQL, sql } from "drizzle-orm";
import { afford, type Budget, budgetOf, spend, TRIP_MS } from "../../db/budget.ts";
import { batch, type Db } from "../../db/connect.ts";
import { claims, responses } from "../../db/schema/responses.ts";
import type { RequestScope } from "../../engine/request.ts";
import { sendToQueue } from "../../events/nudge.ts";
import { loggerOf } from "../../http/log.ts";
import { writeInSync } from "../catching-up/on-demand.ts";
import { markUnknown } from "../catching-up/progress.ts";
import { logChange } from "../change-log.ts";
import {
  claimsHeldBy,
  type Demands,
  demandsOf,
  guardClaims,
  type Limited,
  release,
  take,
} from "../claims/write.ts";
import { recordStatus } from "../history.ts";
import type { StoreContext } from "../response.ts";
import { withSearchRule } from "../search/rebuild.ts";
import { abortedOn, each, guardVersions } from "../sql.ts";
import { allClaims, type StoredForm } from "../stored-form.ts";
import { type Step, selectDue, stepOf } from "./due.ts";
import { moveOf, storedStage } from "./table.ts";
import { requestFor, tell } from "./tell.ts";
import { type Limit, limitsOf } from "./waiting-list.ts";

// Holds expire and the waiting list moves in writes of their own, after the one that frees the places. In between
// no newcomer can take a place that a waiting response fits, and if nothing follows, cron does the same work.

const STEP_MS = 2.5;
const MOVER_MS = { expired: 0.05, active: 0.2 };
/** Room for the largest step and never for two, so that a submit makes at most two round trips. */
export const ONE_STEP_MS = 4.5;
const MOST_LOST_RACES = 3;

/** One form's capacities, as one request found them. */
export interface Settling {
  readonly storedForm: StoredForm;
  readonly request: RequestScope;
  readonly limits: readonly Limit[] | undefined;
}

export async function settlingOf(storedForm: StoredForm, request: RequestScope): Promise<Settling> {
  return { storedForm, request, limits: await limitsOf(storedForm, request) };
}

/** For a change that leaves the answers, and so what a search finds, as they are. */
export function nextVersion(): Record<"version" | "variantsVersion", SQL> & { readonly updatedAt: number } {
  return {
    version: sql`version + 1`,
    variantsVersion: sql`variants_version + (variants_version = version)`,
    updatedAt: Date.now(),
  };
}

/** What they ask for together. */
async function demandsOfAll({ storedForm, request }: Settling, { movers }: Step): Promise<Demands> {
  const sums = new Map<string, Limited>();
  for (const { answers } of movers) {
    const { limited } = await demandsOf(storedForm, answers, undefined, request);
    for (const [name, one] of new Map(limited.map((one) => [`${one.rule} ${one.places} ${one.key}`, one])))
      sums.set(name, { ...one, amount: one.amount + (sums.get(name)?.amount ?? 0) });
  }
  return { exclusive: [], limited: [...sums.values()] };
}

/** One atomic write. Gives the step after it. */
async function takeStep(context: StoreContext, settling: Settling, step: Step): Promise<Step | undefined> {
  const { db } = context;
  const { storedForm, limits } = settling;
  const { slug: form, questions } = storedForm;
  const { to, movers } = step;
  const from = to === "active" ? "waiting" : "unconfirmed";
  const versions = each(movers.map(({ id, version }) => [id, version]));
  const ids = sql`select value ->> 0 as id from ${versions}`;
  const held = claimsHeldBy(ids);
  const taken = movers.flatMap((one) =>
    allClaims(storedForm, { ...one, stage: to }).map((claim) => ({ ...claim, holder: one.id })),
  );
  const news = { form, questions, status: to, known: to === "active", by: null };
  const told = await Promise.all(
    movers.map((one) => tell(context, moveOf(from, to), { ...one, ...news }, sql`select ${one.id} as id`)),
  );
  const due = selectDue(db, storedForm, limits);
  // An expired response no longer stands for the post that made it, which may be sent again.
  const columns = {
    ...nextVersion(),
    stage: storedStage(to),
    expiresAt: null,
    ...(to === "expired" && { submission: null }),
  };
  const results = await writeInSync(db, storedForm, [
    guardVersions(db, movers),
    ...(to === "active" ? [guardClaims(db, storedForm, await demandsOfAll(settling, step))] : []),
    db.update(responses).set(columns).where(sql`id in (${ids})`),
    ...release(db, held),
    ...take(db, form, taken, sql`value ->> 'holder'`, held),
    markUnknown(db, withSearchRule(storedForm), sql`${Math.min(...movers.map(({ id }) => id))}`),
    recordStatus(db, ids, [from, to], null),
    logChange(
      db,
      movers.map(({ id }) => id),
    ),
    ...told.flatMap(({ statements }) => statements),
    ...due,
  ]);
  await Promise.all(movers.map(({ id }, index) => told[index]?.announce(id)));
  return stepOf(storedForm, results.slice(-due.length));
}

async function readStep(db: Db, { storedForm, limits }: Settling): Promise<Step | undefined> {
  return stepOf(storedForm, await batch(db, selectDue(db, storedForm, limits)));
}

/** Takes this step and those that follow, as far as the budget allows. */
export async function takeSteps(
  context: StoreContext,
  settling: Settling,
  first: Step | undefined,
  budget: Budget,
): Promise<void> {
  let lost = 0;
  for (let step = first; step && afford(budget, STEP_MS + step.movers.length * MOVER_MS[step.to]); ) {
    try {
      step = await takeStep(context, settling, step);
    } catch (error) {
      if (!abortedOn(error, responses) && !abortedOn(error, claims)) throw error;
      // Whoever won has looked at what is due since.
      if (++lost === MOST_LOST_RACES) return;
      if (budget.left < TRIP_MS + STEP_MS) budget.ranOut = true;
      if (budget.ranOut) return;
      spend(budget, TRIP_MS);
      step = await readStep(context.db, settling);
    }
  }
}

/** The write before it is done, so a failure here is only logged. The queue or cron does what is left. */
async function afterWrite(
  { c }: StoreContext,
  ms: number | undefined,
  work: (budget: Budget) => Promise<void>,
): Promise<void> {
  const budget = budgetOf(ms);
  try {
    await work(budget);
    if (budget.ranOut) await sendToQueue(c.env, { jobs: ["places"] });
  } catch (error) {
    loggerOf(c).error("Holds and the waiting list are left for cron", error);
  }
}

/** For a request whose own batch has found this step to be due. */
export async function goOn(
  context: StoreContext,
  settling: Settling,
  step: Step | undefined,
  ms?: number,
): Promise<void> {
  if (step) await afterWrite(context, ms, (budget) => takeSteps(context, settling, step, budget));
}

/** For a request that may have freed places. */
export async function settle(context: StoreContext, slug: string): Promise<void> {
  const storedForm = context.formOf(slug);
  if (!storedForm?.waits) return;
  await afterWrite(context, undefined, async (budget) => {
    const settling = await settlingOf(storedForm, await requestFor(context, storedForm));
    await takeSteps(context, settling, await readStep(context.db, settling), budget);
  });
}

/** For cron: one round trip for all forms, and then what is due. One form that fails holds up no other. */
export async function settleAll(
  context: StoreContext,
  storedForms: readonly StoredForm[],
  budget: Budget,
): Promise<void> {
  const { c, db } = context;
  if (!afford(budget, TRIP_MS)) return;
  const failed = (form: string) => (error: unknown) =>
    loggerOf(c).error("A form's places were not settled", error, { form });
  const all: Settling[] = [];
  for (const storedForm of storedForms) {
    const request = await requestFor(context, storedForm);
    const limits = (await limitsOf(storedForm, request).catch(failed(storedForm.slug))) ?? undefined;
    all.push({ storedForm, request, limits });
  }
  const reads = all.map(({ storedForm, limits }) => selectDue(db, storedForm, limits));
  const results = await batch(db, reads.flat());
  for (const [index, settling] of all.entries()) {
    const step = stepOf(settling.storedForm, results.splice(0, reads[index]?.length));
    await takeSteps(context, settling, step, budget).catch(failed(settling.storedForm.slug));
  }
}
