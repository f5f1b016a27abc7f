import type { Handler } from "hono";
import { type Context, Hono } from "hono";
import { type Posted, postReader } from "../../http/body.ts";
import { asWholePage } from "../../http/htmx.ts";
import { matchLocale } from "../../i18n/locales.ts";
import { MAX_ROWS } from "../fields/field.ts";
import { MAX_FILE_BYTES, MAX_TOTAL_BYTES } from "../fields/file.ts";
import type { Definition } from "../form.ts";
import { refuser } from "../graph/mistakes.ts";
import type { Node } from "../graph/node.ts";
import { inOurWords } from "../languages.ts";
import type { RequestScope } from "../request.ts";
import { checkField } from "./check.ts";
import { checkWidgets } from "./control-view.ts";
import { renderNotice } from "./document.ts";
import type { Endpoint } from "./endpoint.ts";
import { explain } from "./failure.ts";
import { showForm } from "./show.ts";
import { submitForm, textAt } from "./submit.ts";

export function fileBytesOf({ nodes }: Definition): number {
  const uploads = [...nodes.values()].filter(({ type }) => type.kind.upload);
  const limitOf = ({ settings: { maxBytes } }: Node): number =>
    typeof maxBytes === "number" ? maxBytes : MAX_FILE_BYTES;
  const countOf = (node: Node | undefined): number =>
    typeof node?.settings.max === "function" ? MAX_ROWS : Number(node?.settings.max ?? 1);
  const total = (some: Node[]): number =>
    some.reduce((sum, node) => sum + limitOf(node) * countOf(node) * countOf(node.parent), 0);
  const isLone = ({ type, parent }: Node): boolean => !parent && type.kind.upload === "one";
  return (
    total(uploads.filter(isLone)) + Math.min(total(uploads.filter((node) => !isLone(node))), MAX_TOTAL_BYTES)
  );
}

const DRAFT_PATH = "/:fwDraft{[0-9a-f]+-[0-9a-f-]+}";

function scopeOf(c: Context, { languages }: Endpoint, posted?: Posted): Promise<RequestScope> {
  // The page says which language it was drawn in, whatever another tab has chosen since.
  const drawnIn = posted && matchLocale(textAt(posted, "_lang"), languages.locales);
  return languages.scope(c, drawnIn ?? languages.choose(c));
}

function failed(endpoint: Endpoint, request: RequestScope, error: unknown): Promise<Response> {
  const worded = inOurWords(endpoint.languages, request);
  return renderNotice(request.c, endpoint.appearance, {
    ...explain(error, worded, false),
    locale: worded.locale,
  });
}

function posting(
  endpoint: Endpoint,
  fileBytes: number,
  answer: typeof submitForm,
): (c: Context) => Promise<Response> {
  const readPost = postReader(fileBytes);
  return async function post(c) {
    let posted: Posted | undefined;
    try {
      posted = await readPost(c);
      return await answer(c, endpoint, await scopeOf(c, endpoint, posted), posted);
    } catch (error) {
      return failed(endpoint, await scopeOf(c, endpoint, posted), error);
    }
  };
}

export function checkHandler(endpoint: Endpoint): (c: Context) => Promise<Response> {
  return posting(endpoint, 0, checkField);
}

/** A `Response` that was not made by the context knows nothing of the headers and cookies set there. */
function withContextHeaders(c: Context, response: Response): Response {
  const merged = c.newResponse(response.body, response);
  const cookies = new Set(merged.headers.getSetCookie());
  merged.headers.delete("set-cookie");
  for (const cookie of cookies) merged.headers.append("set-cookie", cookie);
  return merged;
}

/** The page, its post and its live checks. */
export function routesFor(endpoint: Endpoint): Hono {
  checkWidgets(endpoint.form, endpoint.appearance.widgets, refuser(`Form "${endpoint.form.slug}"`));
  // A change to a response is not saved for later, so on one page it needs no draft.
  const drafts = endpoint.form.pages.length > (endpoint.loadsRecord ? 1 : 0) ? endpoint.drafts : undefined;
  const submit = posting(
    endpoint,
    fileBytesOf(endpoint.form),
    drafts ? (_, ...given) => drafts.submit(...given) : submitForm,
  );
  const check = checkHandler(endpoint);
  const show: Handler = async (c) => {
    const request = await scopeOf(c, endpoint);
    const shown = drafts ? drafts.show(endpoint, request) : showForm(c, endpoint, request);
    return shown.catch((error) => failed(endpoint, request, error));
  };
  const post: Handler = async (c) => {
    const response = await asWholePage(c, withContextHeaders(c, await submit(c)));
    // Hono would add the headers of a reply that an action's middleware has seen, `Location` among them.
    c.res = undefined;
    c.res = response;
    return response;
  };
  const app = new Hono();
  for (const path of drafts ? ["/", DRAFT_PATH, `${DRAFT_PATH}/:fwPage`] : ["/"])
    app.get(path, show).post(path, post);
  return app.post("/check", async (c) => withContextHeaders(c, await check(c)));
}
