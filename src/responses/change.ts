import { eq, type SQL, sql } from "drizzle-orm";
import { batch, type Db, type Statement } from "../db/connect.ts";
import { history, responses } from "../db/schema/responses.ts";
import type { Filled } from "../engine/lifecycle/outcome.ts";
import type { RequestScope } from "../engine/request.ts";
import { fileKeyOf, searchText, withoutFileKeys } from "./answers.ts";
import { claimsHeldBy, demandsOf, guardClaims, release, take } from "./claims.ts";
import { markUnknown } from "./coverage.ts";
import { record } from "./history.ts";
import { CANCELLED, claimsFor, type Plan, place } from "./plan.ts";
import type { Session, StoredResponse } from "./response.ts";
import { revise } from "./revise.ts";
import { abortedOn, abortIf } from "./sql.ts";
import { writeInSync } from "./sync.ts";
import { eraseTrashed, putInTrash, trashFilesOf, withUploads } from "./uploads.ts";

export interface ChangeOptions {
  /** A staff member's name, or null for the respondent. */
  readonly by: string | null;
}

export interface UpdateOptions extends ChangeOptions {
  readonly request: RequestScope;
}

function selectId(id: number): SQL {
  return sql`select id from ${responses} where id = ${id}`;
}

function guardVersion(db: Db, { id, version }: StoredResponse): Statement {
  return abortIf(
    db,
    responses.form,
    sql`not exists (${selectId(id)} and version = ${version} and cancelled_at is null)`,
  );
}

/** Whether a write got past its version guard. */
async function wasCurrent(write: Promise<unknown>): Promise<boolean> {
  try {
    await write;
    return true;
  } catch (error) {
    if (abortedOn(error, responses)) return false;
    throw error;
  }
}

export async function updateResponse(
  session: Session,
  plan: Plan,
  before: StoredResponse,
  filled: Filled,
  { by, request }: UpdateOptions,
): Promise<StoredResponse | "stale"> {
  const { c, db, events } = session;
  const { id, form, token } = before;

  const outcome = await withUploads(session, token, filled, async (edited) => {
    const { answers, labels, differs, changes } = revise(plan.questions, before, {
      ...filled,
      answers: edited,
    });
    if (!differs) return { stored: await wasCurrent(batch(db, [guardVersion(db, before)])) };

    const at = Date.now();
    const revised = { answers, labels, version: before.version + 1, updatedAt: at };
    const after = { ...before, ...revised };
    const replaced = Object.entries(before.answers).flatMap(([name, answer]) =>
      fileKeyOf(answer) === fileKeyOf(answers[name]) ? [] : (fileKeyOf(answer) ?? []),
    );
    const byField = changes.map(({ field, from, to }) => [
      field,
      { from: from.answer ?? null, to: to.answer ?? null },
    ]);
    const draft = { form, answers: withoutFileKeys(answers), changes: Object.fromEntries(byField), by };
    const event = changes.length
      ? events.stage(db, { type: "response.changed", ...draft }, selectId(id))
      : undefined;
    const held = claimsHeldBy(sql`${id}`);
    const write = writeInSync(db, plan, [
      guardVersion(db, before),
      db
        .update(responses)
        .set({ ...revised, submission: null, search: searchText(answers, labels) })
        .where(eq(responses.id, id)),
      ...release(db, held),
      guardClaims(db, form, await demandsOf(plan, answers, before.answers, request)),
      ...take(db, form, claimsFor(plan.tracked, after), sql`${id}`, held),
      markUnknown(db, plan, sql`${id}`),
      record(db, id, { at, by }, changes),
      putInTrash(db, token, replaced, at),
      ...(event?.statements ?? []),
    ]);
    return { stored: await wasCurrent(write), after, replaced, event };
  });

  if (!outcome.stored) return "stale";
  await Promise.all([eraseTrashed(session, outcome.replaced ?? []), outcome.event?.announce(c, id)]);
  return outcome.after ?? before;
}

/** Needs no definition: under any rule, a cancelled response holds nothing. */
export async function cancelResponse(
  { c, db, events }: Session,
  before: StoredResponse,
  { by }: ChangeOptions,
): Promise<StoredResponse | "stale"> {
  const { id, form } = before;
  const at = Date.now();
  const cancelled = { version: before.version + 1, updatedAt: at, cancelledAt: at };
  const answers = withoutFileKeys(before.answers);
  const event = events.stage(db, { type: "response.cancelled", form, answers, by }, selectId(id));
  const held = claimsHeldBy(sql`${id}`);
  const write = batch(db, [
    guardVersion(db, before),
    db
      .update(responses)
      .set({ ...cancelled, submission: null })
      .where(eq(responses.id, id)),
    ...release(db, held),
    ...take(db, form, [place(CANCELLED)], sql`${id}`, held),
    record(db, id, { at, by }, [{ type: "cancelled" }]),
    ...event.statements,
  ]);
  if (!(await wasCurrent(write))) return "stale";
  await event.announce(c, id);
  return { ...before, ...cancelled };
}

/** Deletes the response as it is by now, whatever has been done to it since it was read. */
export async function deleteResponse(
  session: Session,
  { id, form }: StoredResponse,
  { by }: ChangeOptions,
): Promise<void> {
  const { c, db, events } = session;
  const event = events.stage(db, { type: "response.deleted", form, by }, selectId(id));
  const write = batch(db, [
    trashFilesOf(db, id),
    // A second deletion would otherwise erase the event of the first.
    abortIf(db, responses.form, sql`not exists (${selectId(id)})`),
    events.erase(db, id),
    ...event.statements,
    ...release(db, claimsHeldBy(sql`${id}`)),
    db.delete(history).where(eq(history.responseId, id)),
    db.delete(responses).where(eq(responses.id, id)),
  ]);
  if (!(await wasCurrent(write))) return;
  const [keys] = (await write) as [string[][]];
  await Promise.all([eraseTrashed(session, keys.flat()), event.announce(c, id)]);
}
