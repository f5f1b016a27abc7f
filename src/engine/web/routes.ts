import type { SQL } from "drizzle-orm";
import type { Context, Env, Hono, MiddlewareHandler } from "hono";
import { Layout as PlainLayout } from "../../../templates/layout.tsx";
import { serveAssets } from "../../http/assets.ts";
import { securityHeaders } from "../../http/headers.ts";
import type { ActionContext, ActionResult } from "../action.ts";
import { DEFINITION, type Form } from "../form.ts";
import { refuser } from "../graph/mistakes.ts";
import { checkLanguages, type LanguageOptions, languagesFor } from "../languages.ts";
import type { Database } from "../lifecycle/columns.ts";
import { needsMail } from "../notify.ts";
import type { Awaitable, FormRequest } from "../request.ts";
import { requireOwnStorage } from "../validate.ts";
import { formPath } from "./addresses.ts";
import { FORM_ASSETS, type Layout, PAGE_ASSETS, type Widgets } from "./document.ts";
import type { Backend, Drafts } from "./endpoint.ts";
import { framable } from "./framing.ts";
import { routesFor } from "./handlers.ts";

/** A record of your own that a form edits. */
export interface Editing<V> {
  /** What the form starts with. A choice may be given by its id. */
  readonly values: { readonly [Name in keyof V]?: unknown };
  /** Matches the record's row, which `unique` then leaves out. */
  readonly where?: SQL | undefined;
  /** Says which record it is, in place of the form's description. */
  readonly description?: (request: FormRequest) => string;
}

/** The options of `formRoutes`, for a form with the values `V` in an app with the Hono environment `E`. */
export interface FormRoutesOptions<V, E extends Env = Env> extends LanguageOptions {
  /** The main button's action. It runs only once every check has passed. */
  readonly submit: (context: { readonly c: Context<E> } & Omit<ActionContext<V>, "c">) => ActionResult;
  /** Runs around the main button's validation and action, and around nothing else. */
  readonly submitMiddleware?: readonly MiddlewareHandler[];
  /** The database of the form's `column` rules. */
  readonly db?: (c: Context<E>) => Database;
  /** Loads the record that the form edits. `undefined` gives a 404. */
  readonly editing?: (c: Context<E>) => Awaitable<Editing<V> | undefined>;
  /** Your own page around the form. With it, the security headers are yours to set too. */
  readonly layout?: Layout;
  /** Replaces the built-in widgets of these names, or adds new ones. */
  readonly widgets?: Widgets;
  /** Where unsent answers and files are kept, from `formwright/drafts`. A form with pages needs it. */
  readonly drafts?: Drafts;
  /** Signs the flash. Defaults to the `SECRET` binding. */
  readonly secret?: string;
}

/**
 * A form's page, live checks, script and stylesheet, to mount in your own Hono app.
 *
 * @example
 * app.route("/signup", formRoutes(signup, { submit: ({ values, redirect }) => redirect("/", `Hello, ${values.name}`) }));
 */
export function formRoutes<V, E extends Env = Env>(
  form: Form<V>,
  options: FormRoutesOptions<NoInfer<V>, E>,
): Hono {
  const definition = form[DEFINITION];
  const { db, editing, layout, widgets = {}, submitMiddleware, secret } = options;
  const refuse = refuser(`Form "${form.slug}"`);
  checkLanguages(options, refuse, [definition]);
  requireOwnStorage(definition, "serve the form with createApp");
  if (needsMail(definition) || definition.turnstile)
    refuse(
      "formRoutes",
      "`confirm`, `notify` and `turnstile` work only in the app. Serve the form with createApp",
    );
  if (definition.retention)
    refuse("formRoutes", "`retention` erases only what the app stores. Serve the form with createApp");
  if (typeof options.submit !== "function") refuse("formRoutes", "it has no `submit`. Give it a function");
  if (!db && definition.rules.some(({ rule }) => rule.type === "column"))
    refuse("formRoutes", "a rule looks in a column. Say where it is, like db: (c) => drizzle(c.env.DB)");

  const needsDrafts =
    definition.pages.length > 0 ||
    definition.fields.some(({ columns }) => columns.some(({ type }) => type.kind.upload));
  if (needsDrafts && !options.drafts)
    refuse(
      "formRoutes",
      'pages, drafts and files in rows must be kept somewhere. Give it `drafts`, from "formwright/drafts"',
    );

  async function backend(c: Context): Promise<Backend | undefined> {
    const edited = await editing?.(c);
    if (editing && !edited) return undefined;
    return {
      stores: { db: db && (() => db(c)), editing: edited?.where },
      values: edited?.values,
      description: edited?.description,
      submit: (context) => options.submit(context as Parameters<typeof options.submit>[0]),
    };
  }

  return routesFor({
    form: definition,
    languages: languagesFor(options, definition),
    appearance: framable(
      {
        layout: layout ?? PlainLayout,
        widgets,
        headers: layout ? {} : securityHeaders(),
        assets: (c, own = []) => [...PAGE_ASSETS, ...own].map(({ name }) => `${formPath(c)}/assets/${name}`),
      },
      definition,
    ),
    middleware: submitMiddleware,
    drafts: options.drafts,
    secret,
    backend,
  }).get("/assets/:asset", serveAssets(FORM_ASSETS));
}
