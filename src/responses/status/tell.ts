import type { SQL } from "drizzle-orm";
import type { Statement } from "../../db/connect.ts";
import type { Question } from "../../engine/kinds/kind.ts";
import { languagesFor } from "../../engine/languages.ts";
import type { RequestScope } from "../../engine/request.ts";
import type { Answers } from "../../engine/rules/claims.ts";
import type { NewEvent } from "../../events/events.ts";
import { nudgeWithoutWaiting } from "../../events/nudge.ts";
import { loggerOf } from "../../http/log.ts";
import { type Letter, stageMail } from "../../mail/queue.ts";
import { publicAnswers } from "../answers.ts";
import type { Author } from "../history.ts";
import type { StoreContext } from "../response.ts";
import type { StoredForm } from "../stored-form.ts";
import { addressIn, isSameAddress } from "./address.ts";
import type { RespondentMail, StaffMail, Status, Telling } from "./table.ts";

export interface ResponseLetter extends Letter {
  readonly kind: RespondentMail | StaffMail;
  readonly form: string;
}

/** A response as it stands after a write. */
export interface News {
  readonly form: string;
  readonly questions: readonly Question[];
  readonly answers: Answers;
  readonly status: Status;
  readonly confirmed: string | null;
  readonly origin: string | null;
  /** Whether it counted before this write, so that staff have heard of it. */
  readonly known: boolean;
  readonly by: Author | null;
  /** For an edit. */
  readonly changes?: object | undefined;
}

export interface Told {
  /** For the same batch as the change. */
  readonly statements: Statement[];
  /** Call it after the commit. It never throws and makes no query. */
  announce(responseId: number): Promise<void>;
}

/** For the form's own functions, where nobody is filling it in. */
export function requestFor({ c }: StoreContext, { definition, timeZone }: StoredForm): Promise<RequestScope> {
  const languages = languagesFor({ timeZone }, definition);
  return languages.scope(c, languages.offered[0]);
}

/** A function that fails must not fail the write. The notice to nobody then shows under Deliveries. */
async function staffOf(context: StoreContext, storedForm: StoredForm, answers: Answers): Promise<string[]> {
  const staff = storedForm.definition.notify?.staff;
  try {
    const chosen =
      typeof staff === "function"
        ? await staff(answers as never, await requestFor(context, storedForm))
        : staff;
    return [...new Set([chosen ?? []].flat().map(String))];
  } catch (error) {
    loggerOf(context.c).error("notify.staff failed", error, { form: storedForm.slug });
    return [""];
  }
}

/** Staff need no mail about what they did themselves, or about a response that they never heard of. */
function staffMailOf({ staff }: Telling, { known, by }: News): StaffMail | undefined {
  if (!known) return staff === "staff.new" ? staff : undefined;
  if (by) return undefined;
  return staff === "staff.new" ? "staff.changed" : staff;
}

async function lettersOf(
  context: StoreContext,
  storedForm: StoredForm,
  telling: Telling,
  news: News,
): Promise<[ResponseLetter, limited: boolean][]> {
  const { form, questions, answers, confirmed } = news;
  const letters: [ResponseLetter, boolean][] = [];
  const to = addressIn(storedForm.address, answers);
  const { respondent: kind } = telling;
  const proven = isSameAddress(to, confirmed);
  // Where confirming is asked for, a stranger's address hears of nothing else. A bare "changed" says nothing.
  const isWanted =
    proven || kind === "confirm" || (kind !== "changed" && (!storedForm.confirms || news.known));
  if (to && kind && isWanted) letters.push([{ kind, to, form }, !proven]);

  const notice = storedForm.definition.notify?.staff && staffMailOf(telling, news);
  if (!notice) return letters;
  const staff = await staffOf(context, storedForm, publicAnswers(questions, answers));
  return [...letters, ...staff.map((to): [ResponseLetter, boolean] => [{ kind: notice, to, form }, false])];
}

/** The event and the mail for a change to the response whose `id` the source selects, if it selects one. */
export async function tell(context: StoreContext, telling: Telling, news: News, source: SQL): Promise<Told> {
  const { c, db, events, formOf } = context;
  const { form, questions, answers, status, changes, origin, by } = news;
  const storedForm = formOf(form);
  const hasStatus =
    storedForm?.hasStatuses ||
    !["active", "cancelled"].includes(status) ||
    telling.event === "response.confirmed";
  const payload = {
    type: telling.event,
    form,
    answers: publicAnswers(questions, answers),
    ...(changes && { changes }),
    ...(hasStatus && { status }),
    by: by?.username ?? null,
  };
  const event = events.stage(db, payload as NewEvent, source);
  const letters = storedForm ? await lettersOf(context, storedForm, telling, news) : [];
  const mails = await Promise.all(
    letters.map(([letter, limited]) => stageMail(c, db, letter, { source, limited, origin })),
  );
  return {
    statements: [event, ...mails].flatMap(({ statements }) => statements),
    async announce(responseId) {
      if (mails.length) nudgeWithoutWaiting(c);
      await event.announce(c, responseId);
    },
  };
}
