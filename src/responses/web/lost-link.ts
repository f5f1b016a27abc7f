import { sql } from "drizzle-orm";
import type { Context } from "hono";
import { LostLinkPage } from "../../../templates/lost-link.tsx";
import { batch } from "../../db/connect.ts";
import { readEmail } from "../../engine/converters/email.ts";
import { renderDocument } from "../../engine/web/document.ts";
import { textAt } from "../../engine/web/submit.ts";
import { postReader } from "../../http/body.ts";
import { setFlash, takeFlash } from "../../http/flash.ts";
import { throttle } from "../../http/rate-limit.ts";
import { stageMail } from "../../mail/queue.ts";
import { mailSetupOf } from "../../mail/setup.ts";
import { selectAtAddress } from "../status/at-address.ts";
import type { ResponseLetter } from "../status/tell.ts";
import type { AppConfig } from "./config.ts";

/** Mails people the links of their responses. Known or not, an address gets the same reply after the same one query. */
export async function lostLinkPage(c: Context, config: AppConfig, slug: string): Promise<Response> {
  const { db, formOf } = config.storage.open(c);
  const storedForm = formOf(slug);
  if (!storedForm || mailSetupOf(c.env, config.mailer.send).advice) return c.notFound();
  const languages = config.languages(slug);
  const { t, translator, locale } = await languages.scope(c, languages.choose(c));
  const page = async (typed: string, error?: string): Promise<Response> => {
    const flash = await takeFlash(c);
    const children = LostLinkPage({
      translator,
      subject: translator.text(storedForm.title),
      flash,
      typed,
      error,
    });
    return renderDocument(c, config.appearance, {
      title: t("link.title"),
      locale,
      children,
      status: error ? 422 : 200,
    });
  };
  if (c.req.method !== "POST") return page("");

  const typed = textAt(await postReader()(c), "email") ?? "";
  await throttle(c, "SUBMIT_LIMIT");
  const to = readEmail(typed.trim());
  if (typeof to !== "string") return page(typed, t("email", { label: t("link.label") }));
  const source = sql`${selectAtAddress(storedForm, to)} order by response_id desc limit 1`;
  const mail = await stageMail<ResponseLetter>(c, db, { kind: "link", to, form: slug }, { source });
  const [queued] = (await batch(db, mail.statements)) as [unknown[]];
  if (queued.length) mail.announce();
  await setFlash(c, t("link.asked"), { path: c.req.path });
  return c.redirect(`${c.req.path}?lang=${locale}`, 303);
}
