import { createApp } from "../../../src/app.ts";
import { deploy } from "../../responses/support.ts";
import { signedIn } from "../support.ts";
import { party } from "./forms.ts";

export const INBOX = "/admin/forms/party";

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

export function textOf(markup: string): string {
  const spaced = markup.replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");
  return spaced.replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]).trim();
}

/** What a test wants to know of a page. */
export async function pageOf(response: Response) {
  const html = await response.text();
  const all = (pattern: RegExp) => [...html.matchAll(pattern)].map(([, found]) => textOf(found));
  return {
    status: response.status,
    html,
    all,
    text: all(/<main.*?>(.*)<\/main>/gs)[0],
    ids: all(/data-response="(\d+)"/g).map(Number),
    count: all(/<strong data-count.*?>(.*?)<\/strong>/g)[0],
    newer: all(/rel="prev" href="(.*?)"/g)[0],
    older: all(/rel="next" href="(.*?)"/g)[0],
    poll: all(/hx-get="([^"]*\/poll.*?)"/g)[0],
  };
}

/** A member of staff at an app with these forms. */
export async function staffAt(env, forms, role = "editor", listeners = []) {
  const app = createApp({ forms, listeners, locales: ["en-GB", "fr"] });
  const client = await signedIn(app, env, role, crypto.randomUUID().slice(0, 8));
  return { ...client, app, open: async (path) => pageOf(await client.get(path)) };
}

/** A deployed form that can also be filled quickly. Its counts catch up when they are first read. */
export function stocked(env, form) {
  const deployed = deploy(env, form);
  return {
    ...deployed,
    /** `answers` and `search` are SQL over `n`, from 1. */
    seed: (count: number, answers: string, search = "''", createdAt = "0") =>
      deployed.rows(`
        insert into formwright_responses (form, definition, token, version, locale, created_at, updated_at, answers, labels, search)
        with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < ${count})
        select '${form.slug}', '', hex(randomblob(16)), 1, 'en-GB', ${createdAt}, 0, ${answers}, '{}', ${search} from numbers`),
    cancel: async (id: number) =>
      deployed.store.cancel(await deployed.store.byId(form.slug, id), { by: null }),
  };
}

/** Four responses to the party, of which the third is cancelled. */
export async function guests(env) {
  const form = stocked(env, party);
  await form.add({ name: "Zoë Straße", track: "lab", diet: ["vegan", "halal"], rooms: ["r:1", "r:2"] });
  await form.add({ name: "Ada 100%", track: "hall", diet: ["vegan"] });
  await form.add({ name: "Ada Straße", track: "lab", diet: ["halal"] });
  await form.add({ name: "<script>alert(1)</script>", track: "lab", notes: "é".repeat(5000) });
  await form.cancel(3);
  return { env, form, staff: await staffAt(env, [party]) };
}
