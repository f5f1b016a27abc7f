import { connector } from "../../../src/db/connect.ts";
import { responses } from "../../../src/db/schema/responses.ts";
import { visit } from "../../app/support.ts";
import { signedIn } from "../support.ts";

export const SCRIPT = { "hx-request": "true" };

/** A member's browser. Each tab that it opens posts what the last reply left in it, as the script does. */
export async function member(env, username = "edith", { role = "editor", ...options } = {}) {
  const site = visit(env, options);
  const { cookies } = await signedIn(site.app, env, role, username);
  site.cookies.set("__Host-fw_session", cookies.get("fw_session"));
  site.cookies.set("fw_lang", "en-GB");

  async function open(path) {
    const tab = {
      page: await site.get(path),
      async change(changes = {}) {
        const reply = await site.post(path, { ...tab.page.values, ...changes }, SCRIPT);
        if (reply.elements.length) tab.page = reply;
        return reply;
      },
      press(label) {
        const { value } = tab.page.all("button").find((one) => (one["aria-label"] ?? one.text) === label);
        return tab.change({ _action: value });
      },
    };
    return tab;
  }
  return { ...site, open };
}

/** What the fields say, leaving out the silent ones. */
export function said({ messages }) {
  const speaking = Object.entries(messages).filter(([, { text }]) => text);
  return Object.fromEntries(speaking.map(([name, one]) => [name, `${one["data-state"]}: ${one.text}`]));
}

export async function stored(env, id = 1) {
  return (await connector()(env).select().from(responses)).find((row) => row.id === id);
}

export const answers = async (env, id = 1) => (await stored(env, id)).answers;

/** The history's lines, newest first, without their times. */
export function historyOf({ elements }) {
  const inside = (item, element) => element && (element === item || inside(item, element.parent));
  const parts = elements.filter(({ tag }) => ["strong", "bdi", "dd"].includes(tag));
  return elements
    .filter(({ tag, parent }) => tag === "li" && parent.parent.class === "fw-history")
    .map((item) => parts.filter((part) => inside(item, part)).map(({ text }) => text));
}
