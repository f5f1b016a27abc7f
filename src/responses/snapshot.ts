import { and, eq, sql } from "drizzle-orm";
import { sha256 } from "hono/utils/crypto";
import type { Db, Statement } from "../db/connect.ts";
import { forms } from "../db/schema/responses.ts";
import type { Plan } from "./plan.ts";
import { mergeQuestions, type Question } from "./questions.ts";

export async function digestOf({ questions }: Plan): Promise<string> {
  return String(await sha256(JSON.stringify(questions))).slice(0, 16);
}

/** Stores a new form's questions. For a known form, aborts the batch unless they have been merged in. */
export function guardSnapshot(db: Db, { slug, questions }: Plan, digest: string): Statement {
  return db
    .insert(forms)
    .values({ slug, questions, digests: digest })
    .onConflictDoUpdate({
      target: forms.slug,
      set: { questions: sql`null` },
      setWhere: sql`instr(digests, excluded.digests) = 0`,
    });
}

/** Adds today's questions to those stored. It does nothing if another version gets in between. */
export async function mergeSnapshot(db: Db, { slug, questions }: Plan, digest: string): Promise<void> {
  const stored = await db.select().from(forms).where(eq(forms.slug, slug)).get();
  if (!stored || stored.digests.includes(digest)) return;
  await db
    .update(forms)
    .set({
      questions: mergeQuestions(questions, stored.questions as Question[]),
      digests: `${stored.digests} ${digest}`,
    })
    .where(and(eq(forms.slug, slug), eq(forms.digests, stored.digests)));
}
