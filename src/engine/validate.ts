import type { SQL } from "drizzle-orm";
import type { Context } from "hono";
import { DEFINITION, type Definition, type Form } from "./form.ts";
import { refuser } from "./graph/mistakes.ts";
import { type LanguageOptions, languagesFor } from "./languages.ts";
import type { Database } from "./lifecycle/columns.ts";
import { inputOf } from "./lifecycle/input.ts";
import { errorsOf, runWhole, type ValidationError } from "./lifecycle/outcome.ts";
import { Run } from "./lifecycle/run.ts";

/** The options of `validate`. */
export interface ValidateOptions extends Omit<LanguageOptions, "locales"> {
  /** The language of the messages. Defaults to the form's own, which for English is `en-US`. */
  readonly locale?: string;
  /** The database of the form's `column` rules. */
  readonly db?: Database;
  /** Matches the row being edited, which `unique` then leaves out. */
  readonly except?: SQL;
  /** For a form whose own functions read the Hono context. */
  readonly c?: Context;
  /** Leaves out the rules that need the app's stored responses, which otherwise are an error. */
  readonly skipStoredRules?: boolean;
}

/** What `validate` gives: the typed values, or every error. */
export type ValidationResult<V> =
  | { readonly valid: true; readonly values: V }
  | { readonly valid: false; readonly errors: readonly ValidationError[] };

/** Refuses a form whose rules would silently do nothing outside the app. */
export function requireOwnStorage(form: Definition, alternative: string): void {
  const stored = form.rules.find(({ rule }) => rule.type === "claim")?.rule;
  if (!stored) return;
  const fix = stored.name === "unique" ? "Give it the `column` to look in" : "Write it as a rule.check";
  refuser(`Form "${form.slug}"`)(
    `rule.${stored.name}(${stored.reads.join(", ")})`,
    `it needs the responses that createApp stores. ${fix}, or ${alternative}`,
  );
}

/**
 * Runs the form's lifecycle on plain values, with no HTTP: dates as `"2027-03-27"`, decimals as `"12.50"`,
 * choices by id. Unknown keys are ignored.
 *
 * @example
 * const result = await validate(signup, await c.req.json(), { db });
 * if (!result.valid) return c.json(result.errors, 422);
 */
export async function validate<V>(
  form: Form<V>,
  values: unknown,
  options: ValidateOptions = {},
): Promise<ValidationResult<V>> {
  const definition = form[DEFINITION];
  const { locale, c, db, except } = options;
  if (!options.skipStoredRules) requireOwnStorage(definition, "pass skipStoredRules: true");
  const languages = languagesFor({ ...options, locales: undefined }, definition);
  const request = await languages.scope(c, locale ?? languages.offered[0]);
  const run = new Run(definition, await inputOf(definition, values, request, true), request, { plain: true });
  const valid = await runWhole(run, { db: db && (() => db), editing: except });
  return valid ? { valid, values: (await run.values()) as V } : { valid, errors: await errorsOf(run) };
}
