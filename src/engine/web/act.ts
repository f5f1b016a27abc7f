import type { MiddlewareHandler } from "hono";
import { every } from "hono/combine";
import { brokenConstraint, Rejection, unavailable } from "../../http/failures.ts";
import type { Action, ActionResult, Refusal } from "../action.ts";
import { checkDatabase } from "../lifecycle/database.ts";
import type { Input } from "../lifecycle/input.ts";
import { runWhole } from "../lifecycle/outcome.ts";
import { FORM, type Run } from "../lifecycle/run.ts";
import type { FieldState } from "../lifecycle/state.ts";
import { actionContext, immediateContext } from "./action-context.ts";
import { addressesOf } from "./addresses.ts";
import { announceChanges } from "./changes.ts";
import { drawForm, loadCounts, startRun } from "./draw.ts";
import type { Backend, FormContext } from "./endpoint.ts";

type ActingContext = FormContext & { readonly backend: Backend };

async function refuse(context: FormContext, run: Run, judged: boolean): Promise<Response> {
  await loadCounts(context, run);
  // A password is not sent back, so one that passed has nothing left to be right about.
  const shows = (state: FieldState): boolean =>
    judged
      ? !state.node.type.kind.secret || run.problemAt(state) !== undefined
      : run.findings.has(state.path) && !state.problem;
  return drawForm(context, run, { feedback: { shows }, announced: judged, refused: true }, 422);
}

async function recordRefusal(run: Run, { problem, on }: Refusal, judged: boolean): Promise<void> {
  const state = (await run.allStates()).find(({ path }) => path === on);
  const shown = state && state.status !== "hidden" && (judged || !state.problem);
  run.add(shown ? state.path : FORM, { problem, reads: [] });
}

function freshForm({ endpoint, request: { c, locale } }: FormContext): Response {
  const { start: page } = addressesOf(c, endpoint.form);
  const same = endpoint.languages.choose(c) === locale;
  return c.redirect(same ? page : `${page}${page.includes("?") ? "&" : "?"}lang=${locale}`, 303);
}

async function finish(
  context: FormContext,
  run: Run,
  result: Awaited<ActionResult>,
  judged: boolean,
): Promise<Response> {
  if (result instanceof Response) return result;
  // An arrow function may hand on whatever its last call gave, like the result of an insert.
  if (!result?.problem) return freshForm(context);
  await recordRefusal(run, result, judged);
  return refuse(context, run, judged);
}

/** Turns a write that lost a race into the ordinary message of the rule that it broke. */
async function explainLostRace(
  { backend, endpoint }: ActingContext,
  run: Run,
  error: unknown,
): Promise<void> {
  const constraint = brokenConstraint(error);
  if (!constraint) throw error;
  await checkDatabase(run, run.form.rules, backend.stores);
  if (await run.passed()) await (await import("../lifecycle/columns.ts")).blameColumn(run, constraint);
  // The winner of a claim may have let go again since, and then another try will do.
  if (await run.passed()) throw endpoint.writeEnforces ? unavailable(error) : error;
}

async function validateThenAct(
  context: ActingContext,
  input: Input,
  action: Action<unknown> | undefined,
): Promise<Response> {
  const { endpoint, backend, id } = context;
  const run = await startRun(context, input, {
    quiet: action?.immediate === true,
    open: endpoint.drafts?.files(context.request.c)?.open,
  });
  if (action?.immediate) return finish(context, run, await action.run?.(immediateContext(context)), false);

  const lateVerdict = !action && endpoint.writeEnforces === true;
  const announce = async (): Promise<void> => announceChanges(run, await run.allStates());
  let passed = await runWhole(run, backend.stores, lateVerdict);
  let result: Response | Refusal | undefined;
  if (!lateVerdict) await announce();
  if (passed) {
    const given = await actionContext(context, run);
    try {
      result = (await (action ? action.run(given) : backend.submit(given, { run, id }))) ?? undefined;
    } catch (error) {
      await explainLostRace(context, run, error);
      passed = false;
    }
  }
  if (lateVerdict) await announce();
  return passed ? finish(context, run, result, true) : refuse(context, run, true);
}

async function through(
  middleware: readonly MiddlewareHandler[],
  { request: { c } }: FormContext,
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
export function act(context: ActingContext, input: Input, name: string | undefined): Promise<Response> {
  const { form, middleware } = context.endpoint;
  const actions = (form.actions ?? {}) as Readonly<Record<string, Action<unknown>>>;
  if (name && !Object.hasOwn(actions, name)) throw new Rejection(400, "request.unknownAction");
  const action = name ? actions[name] : undefined;
  const around = (action ? action.middleware : middleware) ?? [];
  return through(around, context, () => validateThenAct(context, input, action));
}
