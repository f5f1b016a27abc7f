import { zValidator } from "@hono/zod-validator";
import { type Context, type Handler, Hono } from "hono";
import * as z from "zod";
import { fileBytesOf } from "../../engine/web/handlers.ts";
import { textAt } from "../../engine/web/submit.ts";
import { type Posted, postReader } from "../../http/body.ts";
import { download } from "../../http/download.ts";
import { Rejection } from "../../http/failures.ts";
import { matchLocale } from "../../i18n/locales.ts";
import type { StoredFile } from "../../responses/store.ts";
import { sendReceipt } from "../../responses/web/receipt.ts";
import { deskOf } from "../desk.ts";
import { type Filter, filterSchema } from "../inbox/filter.ts";
import { cellField, showCell } from "./cell.ts";
import { asEditing, type Editing, type Opened } from "./opened.ts";
import { showOutcome, showResponse } from "./page.ts";
import { postedDraft } from "./posted.ts";
import { askFirst, cancel, erase } from "./removal.ts";
import { save, untouched } from "./save.ts";

const paramsSchema = z.object({
  slug: z.string(),
  id: z
    .string()
    .regex(/^[1-9]\d{0,14}$/)
    .transform(Number),
  field: z.string().default(""),
});

type Params = z.output<typeof paramsSchema>;
type Checked = Context<object, string, { out: { param: Params; query: Filter } }>;

const params = zValidator("param", paramsSchema, ({ success }) => {
  if (!success) throw new Rejection(400, "staff.response.badId");
});

const query = zValidator("query", filterSchema, ({ success }) => {
  if (!success) throw new Rejection(400, "staff.response.badFilter");
});

function opening(handle: (c: Context, opened: Opened, field: string) => Promise<Response>): Handler {
  return async (c: Checked) => {
    const { slug, id, field } = c.req.valid("param");
    const desk = deskOf(c);
    const stored = await desk.store.byId(slug, id);
    if (!stored) throw new Rejection(404, "staff.response.missing", { id: String(id) });
    return handle(c, { desk, stored, request: desk.scope(slug), filter: c.req.valid("query") }, field);
  };
}

function editingOf(opened: Opened): Editing {
  const editing = asEditing(opened);
  if (editing) return editing;
  throw opened.desk.mayEdit
    ? new Rejection(409, "staff.response.readOnly")
    : new Rejection(403, "staff.guard.viewer");
}

async function readEdit(c: Context, opened: Opened): Promise<[Editing, Posted]> {
  const editing = editingOf(opened);
  const { desk, form } = editing;
  const posted = await postReader(fileBytesOf(form))(c);
  // The page says which language it was drawn in, whatever another tab has chosen since.
  const locale = matchLocale(textAt(posted, "_lang"), desk.hosting.languages().locales);
  return [{ ...editing, request: desk.scope(form.slug, locale) }, posted];
}

async function savePage(c: Context, opened: Opened): Promise<Response> {
  const [editing, posted] = await readEdit(c, opened);
  const page = await postedDraft(editing, posted);
  return showOutcome(c, await save(editing, page), page.focus);
}

async function openCell(c: Context, opened: Opened, name: string): Promise<Response> {
  const editing = editingOf(opened);
  return showCell(c, await untouched(editing), cellField(editing, name));
}

async function saveCell(c: Context, opened: Opened, name: string): Promise<Response> {
  const [editing, posted] = await readEdit(c, opened);
  const field = cellField(editing, name);
  return showCell(c, await save(editing, await postedDraft(editing, posted)), field);
}

function sendFile(file: StoredFile | undefined): Response {
  if (!file) throw new Rejection(404, "staff.response.noFile");
  return download(file.body, { filename: file.name, type: file.type });
}

/** To be mounted at `/admin` after the inbox, whose own addresses below a form would be taken for ids. */
export function responseRoutes(): Hono {
  const app = new Hono();
  const on = (method: "GET" | "POST", path: string, handle: Parameters<typeof opening>[0]): void =>
    void app.on(method, `/forms/:slug/:id${path}`, params, query, opening(handle));

  on("GET", "", showResponse);
  on("POST", "", savePage);
  on("GET", "/cells/:field", openCell);
  on("POST", "/cells/:field", saveCell);
  on("GET", "/files/:field", async (_, { desk, stored }, name) =>
    sendFile(await desk.store.file(stored, name)),
  );
  on("GET", "/history/:entry/file", async (c, { desk, stored }) =>
    sendFile(await desk.store.earlierFile(stored, Number(c.req.param("entry")))),
  );
  on("GET", "/receipt.pdf", (_, { stored, request }) => sendReceipt(stored, request));
  on("GET", "/cancel", (c, opened) => askFirst(c, opened, "cancel"));
  on("POST", "/cancel", cancel);
  on("GET", "/delete", (c, opened) => askFirst(c, opened, "delete"));
  on("POST", "/delete", erase);
  return app;
}
