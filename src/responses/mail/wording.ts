import type { Context } from "hono";
import { encodeBase64 } from "hono/utils/encode";
import { translated } from "../../engine/markdown/text.ts";
import { replyField } from "../../engine/notify.ts";
import type { RequestScope } from "../../engine/request.ts";
import { plainText } from "../../i18n/rich-text.ts";
import type { Attachment } from "../../mail/mail.ts";
import type { Queued } from "../../mail/queue.ts";
import type { Wording } from "../../mail/send.ts";
import { blocksOf } from "../presenting/blocks.ts";
import { present } from "../presenting/present.ts";
import { addressIn, isSameAddress } from "../status/address.ts";
import { responsesAt } from "../status/at-address.ts";
import { confirmPath } from "../status/confirm-link.ts";
import type { Status } from "../status/table.ts";
import type { ResponseLetter } from "../status/tell.ts";
import type { Store, StoredResponse } from "../store.ts";
import type { StoredForm } from "../stored-form.ts";
import type { AppConfig } from "../web/config.ts";
import { printPdf, receiptOf, sentLine, statusLines } from "../web/receipt.ts";
import { deadlineLine } from "../web/status-view.ts";

interface Writing {
  readonly letter: Queued<ResponseLetter>;
  readonly store: Store;
  readonly storedForm: StoredForm;
  readonly stored: StoredResponse;
  readonly request: RequestScope;
}

/** A mail is worded as it is sent. By then its news may be old, and the mail with the newer is on its way. */
const TRUE_WHILE: Readonly<Record<string, readonly Status[] | undefined>> = {
  confirm: ["unconfirmed", "expired"],
  active: ["active"],
  promoted: ["active"],
  waiting: ["waiting"],
  changed: ["active", "waiting"],
};

/** Says only what the form's author and we have written, and so may go to anyone. */
function bare({ letter: { kind }, storedForm, request: { t, translator } }: Writing): Wording {
  const title = translator.text(storedForm.title);
  const lines = [t(`mail.${kind}.text`, { title })];
  return { translator, subject: t(`mail.${kind}.subject`, { title }), lines, after: [t("mail.ignore")] };
}

async function toConfirm(writing: Writing): Promise<Wording> {
  const { letter, stored, request } = writing;
  const { c, t } = request;
  const href = letter.origin + (await confirmPath(c.env, stored, letter.to));
  const deadline =
    stored.expiresAt && stored.expiresAt > Date.now() ? [deadlineLine(stored.expiresAt, request)] : [];
  const after = [
    ...deadline,
    ...(stored.stage === "unplaced" ? [t("status.unplaced")] : []),
    t("mail.ignore"),
  ];
  return { ...bare(writing), links: [{ label: t("confirm.title"), href }], after };
}

/** A response that has not been confirmed for this address gets the link that confirms it. */
async function withLinks(writing: Writing): Promise<Wording | undefined> {
  const { letter, store, storedForm, request } = writing;
  const { to, origin } = letter;
  const found = await responsesAt(store.db, storedForm, to);
  const links = found.map(async (one) => ({
    label: found.length > 1 ? request.t("mail.openOne", { id: String(one.id) }) : request.t("mail.open"),
    href:
      origin +
      (isSameAddress(to, one.confirmed) ? `/r/${one.token}` : await confirmPath(request.c.env, one, to)),
  }));
  return found.length ? { ...bare(writing), links: await Promise.all(links) } : undefined;
}

/** The mail matters more than its attachment, which the link leads to as well. */
async function receiptAttached({ stored, request }: Writing): Promise<Attachment[]> {
  const { content, filename } = receiptOf(stored, request);
  try {
    const bytes = await printPdf(request, content);
    return [{ filename, type: "application/pdf", base64: encodeBase64(bytes.slice().buffer) }];
  } catch (error) {
    request.log.error("A mail goes without its receipt", error, { response: stored.id });
    return [];
  }
}

async function inFull(writing: Writing): Promise<Wording> {
  const { letter, storedForm, stored, request } = writing;
  const { t, translator } = request;
  const { confirmation, marked } = storedForm.definition;
  const thanks = marked.confirmation
    ? plainText(translated(marked.confirmation, translator), true)
    : confirmation && translator.text(confirmation);
  const { lines, ...rest } = bare(writing);
  const more =
    letter.kind === "changed"
      ? statusLines(stored, request)
      : ["active", "promoted"].includes(letter.kind) && thanks
        ? [thanks]
        : [];
  return {
    ...rest,
    lines: [...lines, ...more],
    links: [{ label: t("mail.open"), href: `${letter.origin}/r/${stored.token}` }],
    after: [t("mail.private")],
    answers: receiptOf(stored, request).content.blocks,
    attachments: stored.status === "cancelled" ? [] : await receiptAttached(writing),
  };
}

function toRespondent(writing: Writing): Promise<Wording | undefined> | Wording | undefined {
  const { letter, storedForm, stored } = writing;
  const { kind, to } = letter;
  if (kind === "link") return withLinks(writing);
  const isTheirs = isSameAddress(to, addressIn(storedForm.address, stored.answers));
  if (!isTheirs || TRUE_WHILE[kind]?.includes(stored.status) === false) return undefined;
  if (kind === "confirm") return toConfirm(writing);
  return isSameAddress(to, stored.confirmed) ? inFull(writing) : bare(writing);
}

function toStaff({ letter, storedForm, stored, request }: Writing): Wording {
  const { t, translator } = request;
  return {
    translator,
    subject: t(`mail.${letter.kind}`, { id: String(stored.id), title: translator.text(storedForm.title) }),
    lines: [sentLine(stored, request), ...statusLines(stored, request)],
    links: [
      { label: t("mail.staff.open"), href: `${letter.origin}/admin/forms/${stored.form}/${stored.id}` },
    ],
    answers: blocksOf(present(stored.asked, stored.answers, stored.labels, translator)),
    replyTo: addressIn(replyField(storedForm.definition), stored.answers),
  };
}

/** Nothing if there is no longer anything to say. Staff are written to in the form's own language. */
export async function wordingFor(
  c: Context,
  config: AppConfig,
  letter: Queued<ResponseLetter>,
  id: number,
): Promise<Wording | undefined> {
  const store = config.storage.open(c);
  const storedForm = store.formOf(letter.form);
  if (!storedForm) throw new Error(`The app has no form "${letter.form}"`);
  const stored = await store.byId(letter.form, id);
  if (!stored) return undefined;
  const languages = config.languages(letter.form);
  const forStaff = letter.kind.startsWith("staff.");
  const request = await languages.scope(c, forStaff ? languages.offered[0] : stored.locale);
  return (forStaff ? toStaff : toRespondent)({ letter, store, storedForm, stored, request });
}
