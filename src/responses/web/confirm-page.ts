import { sql } from "drizzle-orm";
import type { Context } from "hono";
import { ConfirmAddressPage } from "../../../templates/status.tsx";
import type { Definition } from "../../engine/form.ts";
import type { RequestScope } from "../../engine/request.ts";
import { renderDocument, renderNotice } from "../../engine/web/document.ts";
import { refuseCrossSite } from "../../http/body.ts";
import { Rejection } from "../../http/failures.ts";
import { setFlash } from "../../http/flash.ts";
import { throttle } from "../../http/rate-limit.ts";
import { presentToRespondent } from "../presenting/present.ts";
import { addressIn, isSameAddress } from "../status/address.ts";
import { responsesAt } from "../status/at-address.ts";
import { confirmPath, isSigned } from "../status/confirm-link.ts";
import { awaitsConfirmation } from "../status/table.ts";
import { statusNow } from "../status/words.ts";
import type { Store, StoredResponse } from "../store.ts";
import type { StoredForm } from "../stored-form.ts";
import type { AppConfig } from "./config.ts";
import { thanksFor } from "./creating.ts";
import { sentLine, titleWhenSent } from "./receipt.ts";

// Each lost attempt means that another write to this one response has won.
const ATTEMPTS = 4;

interface Opened {
  readonly store: Store;
  readonly storedForm: StoredForm;
  readonly stored: StoredResponse;
  readonly address: string;
  /** The response has another address by now. */
  readonly isEarlier?: boolean;
}

async function open(c: Context, config: AppConfig): Promise<Opened | undefined> {
  const { slug = "", id = "", signature = "" } = c.req.param();
  const store = config.storage.open(c);
  const storedForm = store.formOf(slug);
  if (!storedForm?.address || !/^\d{1,15}$/.test(id)) return undefined;
  const stored = await store.byId(slug, Number(id));
  const address = stored && addressIn(storedForm.address, stored.answers);
  if (!stored) return undefined;
  if (address && (await isSigned(c.env, stored, address, signature)))
    return { store, storedForm, stored, address };
  for (const entry of (await store.history(stored.id)).entries) {
    const earlier = entry.type === "changed" && entry.field === storedForm.address.name && entry.from.answer;
    if (typeof earlier === "string" && (await isSigned(c.env, stored, earlier, signature)))
      return { store, storedForm, stored, address: earlier, isEarlier: true };
  }
  return undefined;
}

function isDone({ stored, address }: Opened): boolean {
  return !awaitsConfirmation(stored) && isSameAddress(address, stored.confirmed);
}

/** A stranger can use up an address's mail for the day, so any of those links leads on to the owner's response. */
async function othersOf(
  { store, storedForm, stored, address }: Opened,
  request: RequestScope,
): Promise<{ href: string; label: string }[]> {
  const others = await responsesAt(
    store.db,
    storedForm,
    address,
    sql`(expires_at is not null or stage = 'expired') and id != ${stored.id}`,
  );
  return Promise.all(
    others.map(async (other) => ({
      href: await confirmPath(request.c.env, other, address),
      label: sentLine(other, request),
    })),
  );
}

/** Changes nothing, and does not give the private link away: scanners open every link in a mail. */
async function ask(config: AppConfig, opened: Opened, request: RequestScope): Promise<Response> {
  const { stored, address } = opened;
  const { c, t, translator, locale } = request;
  const done = isDone(opened);
  const late = statusNow(stored) === "expired" ? [t("confirm.late")] : [];
  const answers = done ? [] : presentToRespondent(stored.asked, stored.answers, stored.labels, translator);
  const children = ConfirmAddressPage({
    translator,
    subject: titleWhenSent(stored, request),
    action: await confirmPath(c.env, stored, address),
    lines: done ? [t("confirm.already")] : [t("confirm.ask", { address }), ...late],
    button: t(done ? "mail.open" : "confirm.button"),
    answers,
    others: done ? [] : await othersOf(opened, request),
  });
  return renderDocument(c, config.appearance, { title: t("confirm.title"), locale, children });
}

async function toPrivatePage(
  form: Definition,
  opened: Opened,
  request: RequestScope,
  outcome: "done" | "already",
): Promise<Response> {
  const { store, stored } = opened;
  const path = `/r/${stored.token}`;
  const hasArrived =
    outcome === "done" &&
    awaitsConfirmation(stored) &&
    (await store.byToken(stored.token))?.status === "active";
  await setFlash(
    request.c,
    hasArrived && form.confirmation ? thanksFor(form, request) : request.t(`confirm.${outcome}`),
    { path },
  );
  return request.c.redirect(path, 303);
}

/** The page that the mailed link opens, and its post. */
export async function confirmPage(c: Context, config: AppConfig, attempts = ATTEMPTS): Promise<Response> {
  const confirms = c.req.method === "POST";
  if (confirms) refuseCrossSite(c);
  await throttle(c, confirms ? "SUBMIT_LIMIT" : "CHECK_LIMIT");
  const opened = await open(c, config);
  if (!opened) throw new Rejection(404, "confirm.gone");
  const { store, storedForm, stored } = opened;
  const { definition: form } = storedForm;
  const languages = config.languages(stored.form);
  const request = await languages.scope(c, languages.choose(c, stored.locale));
  const say = (line: string, status: 200 | 403 | 409): Promise<Response> =>
    renderNotice(c, config.appearance, {
      title: titleWhenSent(stored, request),
      lines: [line],
      locale: request.locale,
      status,
    });

  if (opened.isEarlier || stored.status === "cancelled") {
    const [other] = await othersOf(opened, request);
    if (other) return c.redirect(other.href, 303);
  }
  if (opened.isEarlier) throw new Rejection(404, "confirm.gone");
  if (stored.status === "cancelled") return say(request.t("response.cancelled"), confirms ? 409 : 200);
  if (!confirms) return ask(config, opened, request);
  if (isDone(opened)) return toPrivatePage(form, opened, request, "already");
  const outcome = await store.confirm(form, stored, { by: null, request });
  if (outcome === "done") return toPrivatePage(form, opened, request, outcome);
  if (typeof outcome === "object") return say(request.t(outcome.code, outcome.params), 403);
  if (outcome !== "stale") return say(request.t(`confirm.${outcome}`), 409);
  if (attempts > 1) return confirmPage(c, config, attempts - 1);
  throw new Rejection(409, "notice.conflict");
}
