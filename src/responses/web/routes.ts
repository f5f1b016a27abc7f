import { zValidator } from "@hono/zod-validator";
import { type Context, Hono, type MiddlewareHandler } from "hono";
import type { Child } from "hono/jsx";
import * as z from "zod";
import { KeptNote } from "../../../templates/kept.tsx";
import { CancelPage, ResponsePage } from "../../../templates/response.tsx";
import { batch } from "../../db/connect.ts";
import { confirmedField } from "../../engine/graph/statuses.ts";
import { translated } from "../../engine/markdown/text.ts";
import type { RequestScope } from "../../engine/request.ts";
import type { Appearance } from "../../engine/web/document.ts";
import { renderDocument } from "../../engine/web/document.ts";
import { framable, isFramed } from "../../engine/web/framing.ts";
import { routesFor } from "../../engine/web/handlers.ts";
import { whyClosed } from "../../engine/web/opening.ts";
import { postReader } from "../../http/body.ts";
import { download } from "../../http/download.ts";
import { Rejection } from "../../http/failures.ts";
import type { Flash } from "../../http/flash.ts";
import { setFlash, takeFlash } from "../../http/flash.ts";
import { throttle } from "../../http/rate-limit.ts";
import { languageLinks } from "../../i18n/names.ts";
import { stageMail } from "../../mail/queue.ts";
import { presentToRespondent } from "../presenting/present.ts";
import { addressIn } from "../status/address.ts";
import { selectId } from "../status/placing.ts";
import { awaitsConfirmation } from "../status/table.ts";
import type { ResponseLetter } from "../status/tell.ts";
import { statusNow } from "../status/words.ts";
import type { Store, StoredResponse } from "../store.ts";
import { changingEndpoint, mayChange } from "./changing.ts";
import type { AppConfig } from "./config.ts";
import { thanksFor } from "./creating.ts";
import { keptNoteOf } from "./kept-note.ts";
import { sendReceipt, sentLine, titleWhenSent } from "./receipt.ts";
import { statusViewOf } from "./status-view.ts";

interface PrivateLink {
  readonly config: AppConfig;
  readonly store: Store;
  readonly stored: StoredResponse;
  readonly request: RequestScope;
  readonly path: string;
}

const readPost = postReader();

const params = zValidator("param", z.object({ token: z.string().regex(/^[\w-]{16,64}$/) }), (result, c) =>
  result.success ? undefined : c.notFound(),
);

async function may({ config, stored, request }: PrivateLink, what: "change" | "cancel"): Promise<boolean> {
  const form = config.forms.get(stored.form);
  if (!form || stored.cancelledAt !== null) return false;
  if (!(what === "change" ? mayChange(form, stored) : form.respondentsMay?.includes(what))) return false;
  return (await whyClosed(form, request)) === undefined;
}

const isRecent = (at: number): boolean => Date.now() - at < 60_000;

/** Another site's frame may get no cookie, so what a flash would say is told from the response itself. */
function flashInFrame({ config, stored, request }: PrivateLink): Flash | undefined {
  const form = config.forms.get(stored.form);
  if (!form || !isFramed(request.c) || !isRecent(stored.updatedAt) || statusNow(stored) !== "active")
    return undefined;
  return stored.version === 1
    ? thanksFor(form, request)
    : { messages: [request.t("response.changed")], tone: "success", values: {} };
}

function appearanceOf({ config, stored }: PrivateLink): Appearance {
  return framable(config.appearance, config.forms.get(stored.form) ?? {});
}

/** The day on which it will be erased, if its form has a period and no owner is holding that up. */
async function keptUntil({ config, store, stored, request }: PrivateLink): Promise<Child> {
  const form = config.forms.get(stored.form);
  if (!form?.retention) return undefined;
  const { lastDayOf, readPolicy } = await import("../erasing/policy.ts");
  const when = lastDayOf(await readPolicy(store.db, form.slug, form.retention, request.timeZone), stored);
  const code = "response.keptUntil";
  return (
    when && [
      keptNoteOf(form, request),
      KeptNote({ text: request.t(code, { when }), foreign: request.translator.foreign(code) }),
    ]
  );
}

async function showResponse(c: Context, link: PrivateLink): Promise<Response> {
  const { config, stored, request, path } = link;
  const { translator, locale } = request;
  const title = titleWhenSent(stored, request);
  const form = config.forms.get(stored.form);
  const flash = (await takeFlash(c)) ?? flashInFrame(link);
  const isSent = flash?.values.sent === true;
  if (isSent && form?.afterSubmit && form.framedBy?.length && !isFramed(c))
    return c.redirect(form.afterSubmit, 303);
  const confirmation = form?.confirmation;
  const confirms = confirmation && flash?.messages[0] === translator.text(confirmation);
  const marked = form?.marked.confirmation;
  const change = (await may(link, "change")) ? `${path}/edit/${stored.form}?lang=${locale}` : undefined;
  const children = ResponsePage({
    translator,
    ofForm: translator.foreign(stored.title ?? stored.form),
    title,
    path,
    flash,
    flashLang: translator.foreign(confirms ? confirmation : "response.received")?.lang,
    confirmation: marked && flash?.values.confirmation ? translated(marked, translator) : undefined,
    sent: sentLine(stored, request),
    justSent:
      isFramed(c) && isRecent(stored.createdAt) && stored.version === 1
        ? { next: isSent ? form?.afterSubmit : undefined }
        : undefined,
    cancelled: stored.cancelledAt !== null,
    answers: presentToRespondent(stored.asked, stored.answers, stored.labels, translator),
    kept: await keptUntil(link),
    receipt: `${path}/receipt.pdf?lang=${locale}`,
    status: await statusViewOf(link.store, stored, request, change),
    change,
    cancel: (await may(link, "cancel")) ? `${path}/cancel` : undefined,
    languages: languageLinks(config.languages(stored.form).offered, locale),
  });
  return renderDocument(c, appearanceOf(link), { title, locale, children });
}

async function sendFile(c: Context, { store, stored }: PrivateLink): Promise<Response> {
  const file = await store.file(stored, c.req.param("field") ?? "");
  return file ? download(file.body, { filename: file.name, type: file.type }) : c.notFound();
}

async function askToCancel(c: Context, link: PrivateLink): Promise<Response> {
  const { stored, request, path } = link;
  if (!(await may(link, "cancel"))) return c.redirect(path, 303);
  const { t, translator, locale } = request;
  const ofForm = translator.foreign(stored.title ?? stored.form);
  const children = CancelPage({ translator, ofForm, path, subject: titleWhenSent(stored, request) });
  return renderDocument(c, appearanceOf(link), { title: t("response.cancel"), locale, children });
}

async function cancel(c: Context, link: PrivateLink): Promise<Response> {
  const { store, stored, request, path } = link;
  await readPost(c);
  if (stored.cancelledAt === null) {
    if (!(await may(link, "cancel"))) throw new Rejection(403, "response.cancelRefused");
    const outcome = await store.cancel(stored, { by: null });
    // The other half of a double click may have got there first.
    if (outcome === "stale" && (await store.byToken(stored.token))?.cancelledAt === null)
      throw new Rejection(409, "notice.conflict");
  }
  await setFlash(c, request.t("response.cancelDone"), { path });
  return c.redirect(path, 303);
}

async function resend(c: Context, { store, stored, request, path }: PrivateLink): Promise<Response> {
  await readPost(c);
  await throttle(c, "SUBMIT_LIMIT");
  const to = addressIn(store.formOf(stored.form)?.address, stored.answers);
  if (!to || !awaitsConfirmation(stored)) return c.redirect(path, 303);
  const letter: ResponseLetter = { kind: "confirm", to, form: stored.form };
  const mail = await stageMail(c, store.db, letter, { source: selectId(stored.id) });
  const [queued] = (await batch(store.db, mail.statements)) as [unknown[]];
  // Otherwise the address is at its limit, which the page says itself.
  if (queued.length) {
    mail.announce();
    await setFlash(c, request.t("status.resent"), { path });
  }
  return c.redirect(path, 303);
}

/** For pages whose address is a key. */
export const keepPrivate: MiddlewareHandler = async (c, next) => {
  await next();
  c.header("Cache-Control", "private, no-store");
  c.header("X-Robots-Tag", "noindex");
  c.header("Referrer-Policy", "same-origin");
};

/** What the holder of a private link can see and do, to be mounted at `/r`. */
export function respondentRoutes(config: AppConfig): Hono {
  const opening =
    (handle: (c: Context, link: PrivateLink) => Promise<Response>) =>
    async (c: Context): Promise<Response> => {
      const store = config.storage.open(c);
      const stored = await store.byToken(c.req.param("token") ?? "");
      if (!stored) return c.notFound();
      const languages = config.languages(stored.form);
      const request = await languages.scope(c, languages.choose(c, stored.locale));
      return handle(c, { config, store, stored, request, path: `/r/${stored.token}` });
    };

  const app = new Hono()
    .use(keepPrivate)
    .get("/:token", params, opening(showResponse))
    .get(
      "/:token/receipt.pdf",
      params,
      opening((_, { stored, request }) => sendReceipt(stored, request)),
    )
    .get("/:token/files/:field", params, opening(sendFile))
    .post("/:token/resend", params, opening(resend))
    .get("/:token/cancel", params, opening(askToCancel))
    .post("/:token/cancel", params, opening(cancel));
  for (const form of config.forms.values()) {
    // The slug is in the address so that the form can come back even when the database does not answer.
    if (form.respondentsMay?.includes("change") || confirmedField(form))
      app.route(`/:token/edit/${form.slug}`, routesFor(changingEndpoint(config, form)));
  }
  return app;
}
