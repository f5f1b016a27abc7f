import { eq, sql } from "drizzle-orm";
import { sha256 } from "hono/utils/crypto";
import { responses } from "../db/schema/responses.ts";
import type { Filled } from "../engine/lifecycle/outcome.ts";
import type { RequestScope } from "../engine/request.ts";
import { searchText, withoutFileKeys } from "./answers.ts";
import { claimsHeldBy, demandsOf, guardClaims, take } from "./claims.ts";
import { markUnknown } from "./coverage.ts";
import { claimsFor, type Plan } from "./plan.ts";
import type { Session } from "./response.ts";
import { digestOf } from "./snapshot.ts";
import { writeInSync } from "./sync.ts";
import { withUploads } from "./uploads.ts";

export interface CreateOptions {
  /** Comes from the page. With the same answers again, it makes the post a repeat. */
  readonly nonce: string | undefined;
  readonly request: RequestScope;
}

export interface Created {
  readonly id: number;
  readonly token: string;
}

async function submissionOf(slug: string, nonce: string, { answers, files }: Filled): Promise<string | null> {
  const digests: unknown[] = [];
  for (const file of files.values()) digests.push(await sha256(await file.arrayBuffer()));
  return sha256(JSON.stringify([slug, nonce, answers, digests]));
}

function newToken(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** One batch. For a repeat the insert does nothing, and so does all that depends on the new token. */
export async function createResponse(
  session: Session,
  plan: Plan,
  filled: Filled,
  { nonce, request }: CreateOptions,
): Promise<Created> {
  const { c, db, events } = session;
  const { slug: form } = plan;
  const { labels } = filled;
  const token = newToken();
  const definition = await digestOf(plan);
  const submission = nonce ? await submissionOf(form, nonce, filled) : null;
  const demands = await demandsOf(plan, filled.answers, undefined, request);
  const newId = sql`select id from ${responses} where token = ${token}`;
  const event = events.stage(
    db,
    { type: "response.created", form, answers: withoutFileKeys(filled.answers), by: null },
    newId,
  );

  const { stored, created } = await withUploads(session, token, filled, async (answers) => {
    const createdAt = Date.now();
    const results = await writeInSync(db, plan, [
      db
        .insert(responses)
        .values({
          form,
          token,
          submission,
          version: 1,
          locale: request.locale,
          createdAt,
          updatedAt: createdAt,
          definition,
          answers,
          labels,
          search: searchText(answers, labels),
        })
        .onConflictDoNothing({ target: responses.submission }),
      guardClaims(db, form, demands, sql`exists (${newId})`),
      ...take(db, form, claimsFor(plan.tracked, { answers, createdAt }), newId, claimsHeldBy(newId)),
      markUnknown(db, plan, newId),
      ...event.statements,
      db
        .select({ id: responses.id, token: responses.token })
        .from(responses)
        .where(submission ? eq(responses.submission, submission) : eq(responses.token, token)),
    ]);
    const [created] = results.at(-1) as [Created];
    return { stored: created.token === token, created };
  });
  if (stored) await event.announce(c, created.id);
  return created;
}
