import { eq, sql } from "drizzle-orm";
import type { Db, Statement } from "../db/connect.ts";
import { history } from "../db/schema/responses.ts";
import type { Labels } from "../engine/lifecycle/original.ts";
import type { Answer } from "./answers.ts";
import { each } from "./sql.ts";

/** One field's answer at one time, with its labels by control name, as `showAnswer` takes them. */
export interface Recorded {
  readonly answer?: Answer;
  readonly labels: Labels;
}

export interface FieldChange {
  readonly type: "changed";
  readonly field: string;
  readonly from: Recorded;
  readonly to: Recorded;
}

type Happening = FieldChange | { readonly type: "cancelled" };

interface Signature {
  readonly at: number;
  /** Null for the respondent. */
  readonly by: string | null;
}

export type HistoryEntry = Happening & Signature;

export function record(db: Db, id: number, { at, by }: Signature, entries: readonly Happening[]): Statement {
  return db.run(sql`
    insert into ${history} (response_id, at, "by", entry) select ${id}, ${at}, ${by}, value from ${each(entries)}`);
}

/** Oldest first. */
export async function historyOf(db: Db, id: number): Promise<HistoryEntry[]> {
  const rows = await db.select().from(history).where(eq(history.responseId, id)).orderBy(history.id);
  return rows.map(({ at, by, entry }) => ({ ...(entry as Happening), at, by }));
}
