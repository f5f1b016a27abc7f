import type { Answer } from "../../responses/answers.ts";
import type { Recorded } from "../../responses/history.ts";
import { showAnswer } from "../../responses/present.ts";
import type { HistoryEntry } from "../../responses/store.ts";
import type { Opened } from "./opened.ts";
import type { HistoryView } from "./views.ts";

export function labelOf({ stored, request }: Opened, field: string): string {
  return request.translator.text(stored.questions.find(({ name }) => name === field)?.label ?? field);
}

/** One answer in words, or empty if it is blank. By default, the one that is stored now. */
export function answerText({ stored, request }: Opened, field: string, recorded?: Recorded): string {
  const question = stored.questions.find(({ name }) => name === field);
  const answer: Answer = recorded ? recorded.answer : stored.answers[field];
  const known = question ?? { name: field, label: field, kind: "text" };
  return showAnswer(known, answer, (recorded ?? stored).labels, request.translator);
}

/** Newest first, down to the sending of the response. */
export function historyView(opened: Opened, entries: readonly HistoryEntry[]): HistoryView[] {
  const { t } = opened.request;
  const signed = (at: number, by: string | null): Omit<HistoryView, "what"> => ({
    instant: new Date(at).toISOString(),
    when: t("staff.history.when", { when: new Date(at) }),
    who: by ?? t("staff.history.respondent"),
  });
  const views = entries.map((entry): HistoryView => {
    const signature = signed(entry.at, entry.by);
    if (entry.type === "cancelled") return { ...signature, what: t("staff.history.cancelled") };
    const text = (side: Recorded): string =>
      answerText(opened, entry.field, side) || t("response.unanswered");
    const change = { from: text(entry.from), to: text(entry.to) };
    return { ...signature, what: labelOf(opened, entry.field), change };
  });
  return [{ ...signed(opened.stored.createdAt, null), what: t("staff.history.sent") }, ...views].reverse();
}
