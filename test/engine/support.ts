import { DEFINITION } from "../../src/engine/form.ts";
import { languagesFor } from "../../src/engine/languages.ts";
import { decode } from "../../src/engine/lifecycle/input.ts";
import { errorsOf, runWhole } from "../../src/engine/lifecycle/outcome.ts";
import { Run } from "../../src/engine/lifecycle/run.ts";
import { group } from "../../src/http/body.ts";
import { CATALOGUES, loadCatalogues } from "../../src/i18n/built-in.ts";
import { defineForm, validate } from "../../src/index.ts";

export const formOf = (fields, rules = undefined, settings = {}) =>
  defineForm({ slug: "test", title: "Test", fields, rules, ...settings });

const byField = (errors) => Object.fromEntries(errors.map(({ field = "form", message }) => [field, message]));

/** The messages by field: none if the values pass. */
export async function messages(form, values, options = undefined) {
  const result = await validate(form, values, options);
  return byField(result.valid ? [] : result.errors);
}

/** The values of input that must pass. */
export async function accepted(form, values, options = undefined) {
  const result = await validate(form, values, options);
  if (!result.valid) throw new Error(`Refused: ${JSON.stringify(result.errors)}`);
  return result.values;
}

/** What a form of this one field makes of a plain value: its value, or `{ error }`. */
export async function outcome(one, value, options = undefined) {
  const result = await validate(formOf({ one }), { one: value }, options);
  return result.valid ? result.values.one : { error: result.errors[0].message };
}

await loadCatalogues(Object.keys(CATALOGUES));

export const requestFor = (form, locale = "en-GB") =>
  languagesFor({}, form[DEFINITION]).loadedScope(undefined, locale);

/** A run, not yet started, on text as a page posts it. A list is a repeated key. */
export function runOf(form, texts, { locale = "en-GB", mode = {} } = {}) {
  const definition = form[DEFINITION];
  const pairs = Object.entries(texts).flatMap(([key, given]) => [given].flat().map((text) => [key, text]));
  return new Run(definition, decode(definition, group(pairs)), requestFor(form, locale), mode);
}

/** Runs the whole lifecycle on posted text. */
export async function post(form, texts, options = undefined) {
  const run = runOf(form, texts, options);
  const valid = await runWhole(run, {});
  const cells = Object.fromEntries((await run.allStates()).map((cell) => [cell.path, cell]));
  return { run, valid, cells, values: await run.values(), messages: byField(await errorsOf(run)) };
}
