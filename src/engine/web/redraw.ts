import { matchLocale } from "../../i18n/locales.ts";
import { isLiveRule, isSilent } from "../graph/check-plan.ts";
import { checkDatabase } from "../lifecycle/database.ts";
import { type Input, translateInput } from "../lifecycle/input.ts";
import type { FieldState } from "../lifecycle/state.ts";
import { pressButton, type Redrawn } from "./buttons.ts";
import { announceChanges } from "./changes.ts";
import { drawForm, loadCounts, startRun } from "./draw.ts";
import type { FormContext } from "./endpoint.ts";
import { isCurrent, lostFilesOf } from "./remember.ts";
import { resetForm } from "./show.ts";

/** Whether the script asks, for a page that someone has come back to. The page's language follows the colon. */
export function isRestoring(action: string | undefined): boolean {
  return /^(restore|reset|clear):/.test(action ?? "");
}

/** What is filled in gets the verdict of a live check. */
async function drawEntries(
  before: FormContext,
  { input, request, focus }: Redrawn,
  restored: boolean,
): Promise<Response> {
  const context = { ...before, request };
  const run = await startRun(context, input, { live: true, drops: () => true });
  const rules = run.rules.filter(isLiveRule);
  await run.applyRules(rules);
  await checkDatabase(run, rules, context.backend?.stores ?? {});
  await loadCounts(context, run);
  await announceChanges(run, await run.allStates());
  // Empty fields that showed a problem before the reload.
  const touched = input.entries.get("_touched") ?? [];
  const shows = ({ node, path, entries }: FieldState): boolean =>
    (entries.length > 0 || touched.includes(path)) && !isSilent(node) && !node.type.kind.secret;
  const feedback = { shows, lostFiles: lostFilesOf(input) };
  return drawForm(context, run, { feedback, announced: true, focus, restored });
}

/** The form after a post that does not submit it. */
export async function redraw(context: FormContext, input: Input, action: string): Promise<Response> {
  if (!isRestoring(action)) return drawEntries(context, await pressButton(context, input, action), false);

  const { form, languages } = context.endpoint;
  const [verb, tag] = action.split(":");
  const locale = matchLocale(tag, languages.locales);
  const request = locale ? await languages.scope(context.request.c, locale) : context.request;
  if (verb !== "restore" || !(await isCurrent(context, input))) {
    // The button that clears the form goes with the entries, and so would the focus.
    return resetForm(
      { ...context, request },
      verb === "clear" ? (context.step?.page ?? form).fields[0]?.name : undefined,
    );
  }
  const same = request.locale === context.request.locale;
  const translated = same ? input : await translateInput(form, input, context.request, request);
  return drawEntries(context, { input: translated, request }, true);
}
