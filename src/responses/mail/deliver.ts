import type { Courier } from "../../events/drain.ts";
import { publicOrigin } from "../../http/public-address.ts";
import type { Note, Queued } from "../../mail/queue.ts";
import { sendNow, type Wording } from "../../mail/send.ts";
import { isStartedLocally } from "../../mail/setup.ts";
import type { ResponseLetter } from "../status/tell.ts";
import type { AppConfig } from "../web/config.ts";
import { unattended } from "../web/unattended.ts";
import { wordingFor } from "./wording.ts";

async function wordNote(
  config: AppConfig,
  { link, form, locale, origin, ...words }: Queued<Note>,
): Promise<Wording> {
  const { translator } = await config.languages(form).scope(undefined, locale);
  return { ...words, translator, links: link ? [{ label: link.label, href: origin + link.path }] : [] };
}

/** Words a mail of the outbox and sends it. */
export function courierOf(config: AppConfig): Courier {
  return async ({ eventId: id, responseId, payload }, { env, db, log }) => {
    const queued: Queued<Note> | Queued<ResponseLetter> = JSON.parse(payload);
    const origin = (!isStartedLocally(env) && publicOrigin(env)) || queued.origin;
    const wording =
      queued.kind === "note"
        ? await wordNote(config, { ...queued, origin })
        : await unattended(config, env, (context) =>
            wordingFor(context(), config, { ...queued, origin }, responseId),
          );
    if (!wording) return undefined;
    const sending = { id, date: new Date(queued.at), to: queued.to, origin, responseId, env, db, log };
    const outcome = await sendNow(config.mailer, wording, sending);
    if (outcome.sent) return undefined;
    // The server's answer may quote the address, so it is for staff and not for the log.
    log.error("A mail was not sent", undefined, { kind: queued.kind, response: responseId });
    return { message: outcome.answer, final: outcome.final };
  };
}
