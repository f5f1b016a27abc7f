import { connector } from "../../src/db/connect.ts";
import { sessions, users } from "../../src/db/schema/staff.ts";
import { uniqueKey } from "../../src/i18n/fold.ts";
import { hashToken, newToken } from "../../src/staff/accounts/tokens.ts";

export const ORIGIN = "http://localhost";
export const PASSWORD = "a long enough password";

/** A browser without a session: it keeps cookies, sends its origin and follows no redirect. */
export function visitor(app, env, origin = ORIGIN) {
  const cookies = new Map<string, string>();

  async function request(path: string, init: RequestInit = {}): Promise<Response> {
    const cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
    const headers = { origin, cookie, ...init.headers };
    const response = await app.fetch(new Request(origin + path, { ...init, headers }), env);
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    }
    return response;
  }

  return {
    cookies,
    request,
    get: (path: string, headers = {}) => request(path, { headers }),
    /** `fields` is anything that `URLSearchParams` takes, or a `FormData`. */
    post(path: string, fields = {}, headers = {}) {
      const body = fields instanceof FormData ? fields : new URLSearchParams(fields);
      return request(path, { method: "POST", body, headers });
    },
  };
}

/** A visitor who is signed in as a new member, named after the role unless `username` is given. */
export async function signedIn(app, env, role: "owner" | "editor" | "viewer", username: string = role) {
  const db = connector()(env);
  const now = Date.now();
  const member = { username, usernameKey: uniqueKey(username), role, passwordHash: "", createdAt: now };
  const [{ id }] = await db.insert(users).values(member).returning();
  const token = newToken();
  await db
    .insert(sessions)
    .values({ tokenHash: await hashToken(token), userId: id, createdAt: now, seenAt: now });
  const client = visitor(app, env);
  client.cookies.set("fw_session", token);
  return { ...client, id, username };
}

/** Signs a Playwright page in as an owner, and leaves it on /admin. `server` is from `startServer`. */
export async function signInPage(page, server, username = "owner"): Promise<void> {
  await page.goto(`${server.url}/admin/setup`);
  const fields = { token: server.vars.SETUP_TOKEN, username, password: PASSWORD, confirm: PASSWORD };
  for (const [name, value] of Object.entries(fields)) await page.fill(`[name=${name}]`, value);
  await page.click("button.fw-main");
  await page.waitForURL(`${server.url}/admin`);
}
