import type { Context } from "hono";
import type { Child } from "hono/jsx";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { Document, Head } from "../../../templates/layout.tsx";
import { NoticePage, type NoticeProps } from "../../../templates/notice.tsx";
import { formScript, formStyle } from "../../generated/assets.ts";
import type { Asset } from "../../http/assets.ts";
import type { HeaderSet } from "../../http/headers.ts";
import { isHtmx } from "../../http/htmx.ts";
import type { Widget } from "./views.ts";

export const FORM_ASSETS: readonly Asset[] = [formStyle, formScript];

/** What a layout is given. */
export interface LayoutProps {
  readonly c: Context;
  readonly title: string;
  /** For the `lang` of `html`. */
  readonly locale: string;
  /** The stylesheet and the script. Put it in `head`. */
  readonly head: Child;
  readonly children: Child;
}

/**
 * Draws the page around a form, from `html` down.
 *
 * @example
 * const layout: Layout = ({ title, locale, head, children }) => (
 *   <html lang={locale}><head><title>{title}</title>{head}</head><body>{children}</body></html>
 * );
 */
export type Layout = (props: LayoutProps) => Child | Promise<Child>;

export type Widgets = Readonly<Record<string, Widget>>;

/** How pages are drawn and sent. */
export interface Look {
  readonly layout: Layout;
  /** The author's own, which replace or add to ours. */
  readonly widgets: Widgets;
  readonly headers: HeaderSet;
  /** The addresses of the stylesheets and scripts. */
  assets(c: Context): readonly string[];
}

export interface Page {
  readonly title: string;
  readonly locale: string;
  readonly children: Child;
  readonly status?: ContentfulStatusCode | undefined;
}

/** The path that the browser asked for, without a final slash, and safe to use as a link. */
export function ownPath(c: Context): string {
  return new URL(c.req.url).pathname.replace(/^\/+/, "/").replace(/\/$/, "");
}

export async function renderPage(c: Context, look: Look, page: Page): Promise<Response> {
  const { status = 200, ...content } = page;
  const body = await look.layout({ ...content, c, head: Head({ assets: look.assets(c) }) });
  const response = await c.html(Document({ children: body }), status, look.headers);
  // `no-store` would make Back lose what was typed. A flash or a private page asks for it earlier.
  if (!response.headers.has("cache-control")) response.headers.set("Cache-Control", "private, no-cache");
  return response;
}

/** A page that only has something to say. The script shows it as a notice, and so keeps the form. */
export async function renderNotice(
  c: Context,
  look: Look,
  notice: NoticeProps & Pick<Page, "locale" | "status">,
): Promise<Response> {
  if (isHtmx(c)) return c.text(notice.lines.join(" "), notice.status, { "HX-Reswap": "none" });
  return renderPage(c, look, { ...notice, children: NoticePage(notice) });
}
