import type { Definition } from "../../engine/form.ts";
import { filledOf } from "../../engine/lifecycle/outcome.ts";
import type { Host } from "../../engine/web/host.ts";
import { Rejection } from "../../http/failures.ts";
import { throttle } from "../../http/rate-limit.ts";
import type { Hosting } from "./hosting.ts";

function common(hosting: Hosting, form: Definition): Omit<Host, "visit"> {
  return { form, look: hosting.look, languages: hosting.languages(form.slug), throttle, writeEnforces: true };
}

/** Serves a form whose main button stores a new response. */
export function creatingHost(hosting: Hosting, form: Definition): Host {
  const { storage } = hosting;
  return {
    ...common(hosting, form),
    visit: (c) => ({
      stores: { db: () => storage.open(c).db, ledger: () => storage.open(c).ledger(form) },
      async submit({ redirect }, { run, id }) {
        const { request } = run;
        const { token } = await storage.open(c).create(form, await filledOf(run), { nonce: id, request });
        const { confirmation } = form;
        const thanks = confirmation ? request.translator.text(confirmation) : request.t("response.received");
        return redirect(`/r/${token}`, thanks);
      },
    }),
  };
}

/** Serves the same form to the holder of a private link, to change their response. */
export function changingHost(hosting: Hosting, form: Definition): Host {
  return {
    ...common(hosting, form),
    submitCode: "response.save",
    async visit(c) {
      const store = hosting.storage.open(c);
      const stored = await store.byToken(c.req.param("token") ?? "");
      if (stored?.form !== form.slug || stored.cancelledAt !== null) return undefined;
      return {
        stores: { db: () => store.db, ledger: () => store.ledger(form, stored.id) },
        record: stored,
        async submit({ redirect }, { run, id }) {
          const { request } = run;
          const filled = await filledOf(run);
          // A repeated post changes nothing, so it is no conflict although its page is out of date.
          if (Object.keys(filled.answers).length) {
            const isCurrent = id === String(stored.version);
            if (!isCurrent || (await store.update(form, stored, filled, { by: null, request })) === "stale")
              throw new Rejection(409, "notice.conflict");
          }
          return redirect(`/r/${stored.token}`, request.t("response.changed"));
        },
      };
    },
  };
}
