import type { Context } from "hono";
import type { Posted } from "../../http/body.ts";
import { isLiveRule, isSilent } from "../graph/plan.ts";
import type { Cell } from "../lifecycle/cell.ts";
import { checkDatabase } from "../lifecycle/database.ts";
import { decode, type Input, tidyRows } from "../lifecycle/input.ts";
import type { RequestScope } from "../request.ts";
import { act } from "./act.ts";
import { pressButton } from "./buttons.ts";
import { announceChanges } from "./changes.ts";
import { drawForm, loadCounts, startRun } from "./draw.ts";
import { explain } from "./failure.ts";
import type { Host, Sitting } from "./host.ts";
import { requireOpen } from "./opening.ts";

const MAX_ID_LENGTH = 64;

export function textAt(posted: Posted, key: string): string | undefined {
  const value = posted.get(key)?.at(-1);
  return typeof value === "string" && value ? value : undefined;
}

/** The page after a button that does not submit. What is filled in gets the verdict of a live check. */
async function redraw(before: Sitting, given: Input, button: string): Promise<Response> {
  const { input, request, focus } = await pressButton(before, given, button);
  const sitting = { ...before, request };
  const run = await startRun(sitting, input, { live: true, drops: () => true });
  const rules = run.form.rules.filter(isLiveRule);
  await run.applyRules(rules);
  await checkDatabase(run, rules, sitting.visit?.stores ?? {});
  await loadCounts(sitting, run);
  await announceChanges(run, await run.allCells());
  const speaks = ({ node, entries }: Cell): boolean =>
    entries.length > 0 && !isSilent(node) && node.type.kind !== "password";
  return drawForm(sitting, run, { voice: { speaks }, announced: true, focus });
}

/** Answers a post of the whole form. Whatever goes wrong from here on, what was typed comes back. */
export async function submitForm(
  c: Context,
  host: Host,
  request: RequestScope,
  posted: Posted,
): Promise<Response> {
  const button = textAt(posted, "_action");
  let input = decode(host.form, posted);
  let sitting: Sitting = { host, request, id: textAt(posted, "_id")?.slice(0, MAX_ID_LENGTH) };
  try {
    await host.throttle?.(c, "SUBMIT_LIMIT");
    const visit = await host.visit(c);
    if (!visit) return await c.notFound();
    sitting = { ...sitting, visit };
    input = await tidyRows(host.form, input, request, visit.record?.answers);
    await requireOpen(host.form, request);
    if (button?.includes(":")) return await redraw(sitting, input, button);
    return await act({ ...sitting, visit }, input, button === "submit" ? undefined : button);
  } catch (error) {
    const { status, lines } = explain(error, request, true);
    const run = await startRun(sitting, input, { quiet: true, tolerant: true });
    const drawing = { voice: { speaks: () => false }, announced: false, notice: lines };
    return drawForm(sitting, run, drawing, status);
  }
}
