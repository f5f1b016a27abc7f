import { Hono } from "hono";
import { defineForm, formRoutes } from "../../../src/index.ts";

const ORIGIN = "https://own.example";
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'", "&amp;": "&" };
const decoded = (text: string) => text.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity);

type Element = Record<string, string>;

/** The attributes of each matching element, and its text as `text`. */
export async function select(html: string, selector: string): Promise<Element[]> {
  const found: Element[] = [];
  const rewriter = new HTMLRewriter().on(selector, {
    element: ({ attributes }) => void found.push({ ...Object.fromEntries(attributes), text: "" }),
    text({ text }) {
      found.at(-1).text += text;
    },
  });
  await rewriter.transform(new Response(html)).text();
  return found.map((one) =>
    Object.fromEntries(Object.entries(one).map(([key, value]) => [key, decoded(value)])),
  );
}

async function read(response: Response) {
  const html = await response.text();
  const messages = await select(html, "[data-message-for]");
  const verdict = (one: Element) => [one["data-state"], one.text].filter(Boolean).join(": ");
  return {
    status: response.status,
    headers: response.headers,
    html,
    all: (selector: string) => select(html, selector),
    one: async (selector: string) => (await select(html, selector))[0],
    /** Like `error: Fill in “Name”`, by control name. */
    verdicts: Object.fromEntries(messages.map((one) => [one["data-message-for"], verdict(one)])),
  };
}

/** Mounts a form at /form in a plain Hono app. Unless it is given another, its action keeps the values. */
export function mount(definition, options = {}, env = {}) {
  const submitted = [];
  const form = defineForm({ slug: "test", title: "Test", ...definition });
  const submit = ({ values, redirect }) => {
    submitted.push(values);
    return redirect("/done");
  };
  const app = new Hono().route("/form", formRoutes(form, { submit, ...options }));
  const send = async (path: string, init?: RequestInit) => read(await app.request(ORIGIN + path, init, env));
  const post = (path: string, body, headers = {}) =>
    send(path, { method: "POST", body: new URLSearchParams(body), headers: { origin: ORIGIN, ...headers } });
  return {
    submitted,
    get: (query = "", headers = {}) => send(`/form${query}`, { headers }),
    post: (body, headers?) => post("/form", body, headers),
    check: (_field: string, body = {}) =>
      post("/form/check", [["_field", _field], ...new URLSearchParams(body)]),
  };
}
