import type { Context } from "hono";
import { takeFlash } from "../../http/flash.ts";
import { countedRules, placesLeft } from "../lifecycle/database.ts";
import type { Run } from "../lifecycle/run.ts";
import type { RequestScope } from "../request.ts";
import { drawForm, loadCounts, startRun } from "./draw.ts";
import type { Host, Sitting } from "./host.ts";
import { whyClosed } from "./opening.ts";
import { renderNotice } from "./page.ts";
import { startingInput } from "./prefill.ts";

async function isFull(run: Run): Promise<boolean> {
  const limits = countedRules(run).filter(({ reads }) => !reads.length);
  return (await Promise.all(limits.map((limit) => placesLeft(run, limit, "")))).includes(0);
}

/** The form before anything is typed. */
export async function showForm(c: Context, host: Host, request: RequestScope): Promise<Response> {
  const { form, look, secret = c.env?.SECRET } = host;
  const { t, translator, locale } = request;
  const visit = await host.visit(c);
  if (!visit) return c.notFound();
  const shut = (line: string): Promise<Response> =>
    renderNotice(c, look, { title: translator.text(form.title), lines: [line], locale });

  const closed = await whyClosed(form, request);
  if (closed) return shut(t(closed.code, closed.params));

  const sitting: Sitting = { host, request, visit, id: visit.record && String(visit.record.version) };
  const run = await startRun(sitting, await startingInput(sitting), { quiet: true, drops: () => true });
  await loadCounts(sitting, run);
  if (!visit.record && (await isFull(run))) return shut(t("formFull"));
  return drawForm(sitting, run, {
    voice: { speaks: ({ node }) => node.compute !== undefined },
    announced: true,
    flash: secret ? await takeFlash(c, { secret }) : undefined,
  });
}
