import type { MiddlewareHandler } from "hono";
import { every } from "hono/combine";
import { brokenConstraint, Rejection, unavailable } from "../../http/failures.ts";
import { chooseLocale } from "../../i18n/locales.ts";
import type { Action, ActionResult, Refusal } from "../action.ts";
import type { Cell } from "../lifecycle/cell.ts";
import { blameColumn, checkDatabase } from "../lifecycle/database.ts";
import type { Input } from "../lifecycle/input.ts";
import { runWhole } from "../lifecycle/outcome.ts";
import { FORM, type Run } from "../lifecycle/run.ts";
import { actionContext, immediateContext } from "./action-context.ts";
import { addressesOf } from "./addresses.ts";
import { announceChanges } from "./changes.ts";
import { drawForm, loadCounts, startRun } from "./draw.ts";
import type { Sitting, Visit } from "./host.ts";

type Visiting = Sitting & { readonly visit: Visit };

async function refuse(sitting: Sitting, run: Run, judged: boolean): Promise<Response> {
  await loadCounts(sitting, run);
  // A password is not sent back, so one that passed has nothing left to be right about.
  const speaks = (cell: Cell): boolean =>
    judged
      ? cell.node.type.kind !== "password" || run.problemAt(cell) !== undefined
      : run.findings.has(cell.path) && !cell.problem;
  return drawForm(sitting, run, { voice: { speaks }, announced: judged, refused: true }, 422);
}

async function recordRefusal(run: Run, { problem, on }: Refusal, judged: boolean): Promise<void> {
  const cell = (await run.allCells()).find(({ path }) => path === on);
  const shown = cell && cell.status !== "hidden" && (judged || !cell.problem);
  run.add(shown ? cell.path : FORM, { problem, reads: [] });
}

function freshForm({ host, request: { c, locale } }: Sitting): Response {
  const { page } = addressesOf(c, host.form);
  const same = chooseLocale(c, host.languages.locales) === locale;
  return c.redirect(same ? page : `${page}${page.includes("?") ? "&" : "?"}lang=${locale}`, 303);
}

async function finish(
  sitting: Sitting,
  run: Run,
  result: Awaited<ActionResult>,
  judged: boolean,
): Promise<Response> {
  if (result instanceof Response) return result;
  // An arrow function may hand on whatever its last call gave, like the result of an insert.
  if (!result?.problem) return freshForm(sitting);
  await recordRefusal(run, result, judged);
  return refuse(sitting, run, judged);
}

/** Turns a write that lost a race into the ordinary message of the rule that it broke. */
async function explainLostRace({ visit, host }: Visiting, run: Run, error: unknown): Promise<void> {
  const constraint = brokenConstraint(error);
  if (!constraint) throw error;
  await checkDatabase(run, run.form.rules, visit.stores);
  if (await run.passed()) await blameColumn(run, constraint);
  // The winner of a claim may have let go again since, and then another try will do.
  if (await run.passed()) throw host.writeEnforces ? unavailable(error) : error;
}

async function validateThenAct(
  sitting: Visiting,
  input: Input,
  action: Action<unknown> | undefined,
): Promise<Response> {
  const { host, visit, id } = sitting;
  const run = await startRun(sitting, input, { quiet: action?.immediate === true });
  if (action?.immediate) return finish(sitting, run, await action.run?.(immediateContext(sitting)), false);

  const lateVerdict = !action && host.writeEnforces === true;
  const announce = async (): Promise<void> => announceChanges(run, await run.allCells());
  let passed = await runWhole(run, visit.stores, lateVerdict);
  let result: Response | Refusal | undefined;
  if (!lateVerdict) await announce();
  if (passed) {
    const context = await actionContext(sitting, run);
    try {
      result = (await (action ? action.run(context) : visit.submit(context, { run, id }))) ?? undefined;
    } catch (error) {
      await explainLostRace(sitting, run, error);
      passed = false;
    }
  }
  if (lateVerdict) await announce();
  return passed ? finish(sitting, run, result, true) : refuse(sitting, run, true);
}

async function through(
  middleware: readonly MiddlewareHandler[],
  { request: { c } }: Sitting,
  handle: () => Promise<Response>,
): Promise<Response> {
  if (!middleware.length) return handle();
  await every(...middleware)(c, async () => {
    c.res = await handle();
  });
  if (c.finalized) return c.res;
  throw new Error("An action's middleware must call `await next()` or return a response.");
}

/** Runs the main action, or the one of this name. */
export function act(sitting: Visiting, input: Input, name: string | undefined): Promise<Response> {
  const { form, middleware } = sitting.host;
  const actions = (form.actions ?? {}) as Readonly<Record<string, Action<unknown>>>;
  if (name && !Object.hasOwn(actions, name)) throw new Rejection(400, "request.unknownAction");
  const action = name ? actions[name] : undefined;
  const around = (action ? action.middleware : middleware) ?? [];
  return through(around, sitting, () => validateThenAct(sitting, input, action));
}
