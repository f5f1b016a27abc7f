import { eq, type SQL } from "drizzle-orm";
import type { Context } from "hono";
import type { Db } from "../db/connect.ts";
import type { FileStore } from "../db/files.ts";
import { forms, responses } from "../db/schema/responses.ts";
import type { Labels } from "../engine/lifecycle/original.ts";
import type { Answers } from "../engine/rules/claims.ts";
import type { Events } from "../events/events.ts";
import { mergeQuestions, type Question } from "./questions.ts";

export interface StoredResponse {
  readonly id: number;
  /** The form's slug. */
  readonly form: string;
  readonly token: string;
  readonly answers: Answers;
  readonly labels: Labels;
  /** Starts at 1, and grows with each edit and with a cancellation. */
  readonly version: number;
  readonly locale: string;
  readonly createdAt: number;
  readonly updatedAt: number;
  readonly cancelledAt: number | null;
  /** Today's questions, then the removed ones. */
  readonly questions: readonly Question[];
}

/** What the store works with during one request. */
export interface Session {
  readonly c: Context;
  readonly db: Db;
  readonly files: FileStore;
  readonly events: Pick<Events, "stage" | "erase">;
}

export async function findResponse(
  db: Db,
  where: SQL | undefined,
  questionsToday: (slug: string) => readonly Question[],
): Promise<StoredResponse | undefined> {
  const { id, form, token, answers, labels, version, locale, createdAt, updatedAt, cancelledAt } = responses;
  const columns = { id, form, token, answers, labels, version, locale, createdAt, updatedAt, cancelledAt };
  const row = await db
    .select({ ...columns, questions: forms.questions })
    .from(responses)
    .leftJoin(forms, eq(forms.slug, form))
    .where(where)
    .get();
  if (!row) return undefined;
  const questions = mergeQuestions(questionsToday(row.form), (row.questions ?? []) as Question[]);
  return { ...row, questions } as StoredResponse;
}
