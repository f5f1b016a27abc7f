import type { ContentfulStatusCode } from "hono/utils/http-status";
import { FormFragment, FormPage } from "../../../templates/form.tsx";
import { FRAGMENT_HEADERS } from "../../http/headers.ts";
import { isHtmx } from "../../http/htmx.ts";
import type { Node } from "../graph/node.ts";
import { countedRules, readClaims } from "../lifecycle/database.ts";
import type { Input } from "../lifecycle/input.ts";
import { type Mode, USUAL_MODE } from "../lifecycle/mode.ts";
import { originalOf } from "../lifecycle/original.ts";
import { placesShown } from "../lifecycle/places.ts";
import { Run } from "../lifecycle/run.ts";
import { perOf } from "../rules/places.ts";
import { keepFiles } from "./attachments.ts";
import { renderDocument } from "./document.ts";
import type { FormContext } from "./endpoint.ts";
import { type DrawOptions, formView } from "./form-view.ts";
import { fieldAssetsOf } from "./scripts.ts";

export async function startRun(
  { endpoint, request, backend, step }: FormContext,
  input: Input,
  mode: Mode = {},
): Promise<Run> {
  const record = backend?.record;
  const original = record && (await originalOf(endpoint.form, record.answers, record.labels, request));
  return new Run(endpoint.form, input, request, {
    ...USUAL_MODE,
    page: step?.page,
    paged: endpoint.form.pages.length > 1,
    ...mode,
    original: original && { ...original, placeless: record.placeless },
  });
}

/** Asks for the counts that the page, or `only` this field, shows and that no rule has asked for already. */
export async function loadCounts({ backend }: FormContext, run: Run, only?: Node): Promise<void> {
  const claims = backend?.stores.claims;
  if (!claims) return;
  const shown = countedRules(run)
    .filter((bound) => {
      const per = perOf(bound);
      return only ? per === only : !per || !run.page || per.page === run.page;
    })
    .map(async (bound) => {
      const per = perOf(bound);
      return placesShown(bound, per && (await run.states.each(per)));
    });
  const missing = (await Promise.all(shown)).flat().filter(({ rule, key }) => !run.used?.get(rule)?.has(key));
  if (missing.length) await readClaims(run, claims(), [], missing);
}

/** The whole page, or only the form where the script posted it. */
export async function drawForm(
  context: FormContext,
  run: Run,
  options: DrawOptions,
  status: ContentfulStatusCode = 200,
): Promise<Response> {
  const { c, t, locale } = context.request;
  const inPlace = c.req.method === "POST" && isHtmx(c);
  const { endpoint, step } = context;
  await step?.narrow(run);
  const waiting = endpoint.drafts?.files(c);
  await keepFiles(run, waiting, !inPlace);
  const plain = await formView(context, run, {
    ...options,
    feedback: { ...options.feedback, dropsFiles: !inPlace, filesWait: waiting !== undefined },
  });
  const view = step ? await step.adapt(plain, run) : plain;
  const named = view.step?.caption ? `${view.title} – ${view.step.caption}` : view.title;
  const title = status < 400 ? named : t("form.errorTitle", { title: named });
  if (!inPlace)
    return renderDocument(c, context.endpoint.appearance, {
      title,
      locale,
      status,
      assets: fieldAssetsOf(run),
      children: FormPage(view),
    });
  return c.html(FormFragment({ title, view }), status, {
    ...FRAGMENT_HEADERS,
    "HX-Retarget": "closest .fw",
    "HX-Reswap": "outerHTML settle:0",
  });
}
