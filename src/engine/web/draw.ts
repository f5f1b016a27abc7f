import type { ContentfulStatusCode } from "hono/utils/http-status";
import { FormFragment, FormPage } from "../../../templates/form.tsx";
import { FRAGMENT_HEADERS } from "../../http/headers.ts";
import { isHtmx } from "../../http/htmx.ts";
import type { Node } from "../graph/node.ts";
import type { Mode } from "../lifecycle/cells.ts";
import { askLedger, countedRules, placesShown } from "../lifecycle/database.ts";
import type { Input } from "../lifecycle/input.ts";
import { originalOf } from "../lifecycle/original.ts";
import { Run } from "../lifecycle/run.ts";
import { type Drawing, formView } from "./form-view.ts";
import type { Sitting } from "./host.ts";
import { renderPage } from "./page.ts";

export async function startRun(
  { host, request, visit }: Sitting,
  input: Input,
  mode: Mode = {},
): Promise<Run> {
  const record = visit?.record;
  const original = record && (await originalOf(host.form, record.answers, record.labels, request));
  return new Run(host.form, input, request, { ...mode, original });
}

/** Asks for the counts that the page, or `only` this field, shows and that no rule has asked for already. */
export async function loadCounts({ visit }: Sitting, run: Run, only?: Node): Promise<void> {
  const ledger = visit?.stores.ledger;
  if (!ledger) return;
  const shown = countedRules(run)
    .filter(({ reads }) => !only || reads[0] === only)
    .map(async (bound) => placesShown(bound, bound.reads[0] && (await run.cells.get(bound.reads[0]))));
  const missing = (await Promise.all(shown)).flat().filter(({ rule, key }) => !run.used?.get(rule)?.has(key));
  if (missing.length) await askLedger(run, ledger(), [], missing);
}

/** The whole page, or only the form where the script posted it. */
export async function drawForm(
  sitting: Sitting,
  run: Run,
  drawing: Drawing,
  status: ContentfulStatusCode = 200,
): Promise<Response> {
  const { c, t, locale } = sitting.request;
  const inPlace = c.req.method === "POST" && isHtmx(c);
  const view = await formView(sitting, run, {
    ...drawing,
    voice: { ...drawing.voice, dropsFiles: !inPlace },
  });
  const title = status < 400 ? view.title : t("form.errorTitle", { title: view.title });
  if (!inPlace) return renderPage(c, sitting.host.look, { title, locale, status, children: FormPage(view) });
  return c.html(FormFragment({ title, view }), status, {
    ...FRAGMENT_HEADERS,
    "HX-Retarget": "closest .fw",
    "HX-Reswap": "outerHTML settle:0",
  });
}
