import { zValidator } from "@hono/zod-validator";
import { type Context, Hono } from "hono";
import * as z from "zod";
import { CancelPage, ResponsePage } from "../../../templates/response.tsx";
import type { RequestScope } from "../../engine/request.ts";
import { routesFor } from "../../engine/web/handlers.ts";
import { whyClosed } from "../../engine/web/opening.ts";
import { renderPage } from "../../engine/web/page.ts";
import { postReader } from "../../http/body.ts";
import { download } from "../../http/download.ts";
import { Rejection } from "../../http/failures.ts";
import { setFlash, takeFlash } from "../../http/flash.ts";
import { chooseLocale } from "../../i18n/locales.ts";
import { languageLinks } from "../../i18n/names.ts";
import { present } from "../present.ts";
import type { Store, StoredResponse } from "../store.ts";
import type { Hosting } from "./hosting.ts";
import { changingHost } from "./hosts.ts";
import { sendReceipt, sentLine, titleWhenSent } from "./receipt.ts";

interface Opened {
  readonly hosting: Hosting;
  readonly store: Store;
  readonly stored: StoredResponse;
  readonly request: RequestScope;
  readonly path: string;
}

const readPost = postReader();

const params = zValidator("param", z.object({ token: z.string().regex(/^[\w-]{16,64}$/) }), (result, c) =>
  result.success ? undefined : c.notFound(),
);

async function may({ hosting, stored, request }: Opened, what: "change" | "cancel"): Promise<boolean> {
  const form = hosting.forms.get(stored.form);
  if (!form?.respondentsMay?.includes(what) || stored.cancelledAt !== null) return false;
  return (await whyClosed(form, request)) === undefined;
}

async function showResponse(c: Context, opened: Opened): Promise<Response> {
  const { hosting, stored, request, path } = opened;
  const { t, translator, locale } = request;
  const title = titleWhenSent(stored, request);
  const children = ResponsePage({
    t,
    title,
    path,
    flash: await takeFlash(c),
    sent: sentLine(stored, request),
    cancelled: stored.cancelledAt !== null,
    answers: present(stored.asked, stored.answers, stored.labels, translator),
    receipt: `${path}/receipt.pdf?lang=${locale}`,
    change: (await may(opened, "change")) ? `${path}/edit/${stored.form}?lang=${locale}` : undefined,
    cancel: (await may(opened, "cancel")) ? `${path}/cancel` : undefined,
    languages: languageLinks(hosting.languages().locales, locale),
  });
  return renderPage(c, hosting.look, { title, locale, children });
}

async function sendFile(c: Context, { store, stored }: Opened): Promise<Response> {
  const file = await store.file(stored, c.req.param("field") ?? "");
  return file ? download(file.body, { filename: file.name, type: file.type }) : c.notFound();
}

async function askToCancel(c: Context, opened: Opened): Promise<Response> {
  const { hosting, stored, request, path } = opened;
  if (!(await may(opened, "cancel"))) return c.redirect(path, 303);
  const { t, locale } = request;
  const children = CancelPage({ t, path, subject: titleWhenSent(stored, request) });
  return renderPage(c, hosting.look, { title: t("response.cancel"), locale, children });
}

async function cancel(c: Context, opened: Opened): Promise<Response> {
  const { store, stored, request, path } = opened;
  await readPost(c);
  if (stored.cancelledAt === null) {
    if (!(await may(opened, "cancel"))) throw new Rejection(403, "response.cancelRefused");
    const outcome = await store.cancel(stored, { by: null });
    // The other half of a double click may have got there first.
    if (outcome === "stale" && (await store.byToken(stored.token))?.cancelledAt === null)
      throw new Rejection(409, "notice.conflict");
  }
  await setFlash(c, request.t("response.cancelDone"), { path });
  return c.redirect(path, 303);
}

/** What the holder of a private link can see and do, to be mounted at `/r`. */
export function respondentRoutes(hosting: Hosting): Hono {
  const opening =
    (handle: (c: Context, opened: Opened) => Promise<Response>) =>
    async (c: Context): Promise<Response> => {
      const store = hosting.storage.open(c);
      const stored = await store.byToken(c.req.param("token") ?? "");
      if (!stored) return c.notFound();
      const languages = hosting.languages(stored.form);
      const request = languages.scope(c, chooseLocale(c, languages.locales, stored.locale));
      return handle(c, { hosting, store, stored, request, path: `/r/${stored.token}` });
    };

  const app = new Hono()
    .use(async (c, next) => {
      await next();
      c.header("Cache-Control", "private, no-store");
      c.header("X-Robots-Tag", "noindex");
      c.header("Referrer-Policy", "same-origin");
    })
    .get("/:token", params, opening(showResponse))
    .get(
      "/:token/receipt.pdf",
      params,
      opening((_, { stored, request }) => sendReceipt(stored, request)),
    )
    .get("/:token/files/:field", params, opening(sendFile))
    .get("/:token/cancel", params, opening(askToCancel))
    .post("/:token/cancel", params, opening(cancel));
  for (const form of hosting.forms.values()) {
    // The slug is in the address so that the form can come back even when the database does not answer.
    if (form.respondentsMay?.includes("change"))
      app.route(`/:token/edit/${form.slug}`, routesFor(changingHost(hosting, form)));
  }
  return app;
}
