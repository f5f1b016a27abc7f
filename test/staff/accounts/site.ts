import { createApp } from "../../../src/app.ts";
import { connector } from "../../../src/db/connect.ts";
import { registration } from "../../../src/forms/registration.ts";
import { PASSWORD, signedIn, visitor } from "../support.ts";

export const twice = (password = PASSWORD) => ({ password, confirm: password });

/** The status, and where a redirect leads. */
export const outcome = (response) =>
  [response.status, response.headers.get("location") ?? ""].join(" ").trim();

/** The text of each element that matches. */
export async function texts(response, selector) {
  const found = [];
  const collector = {
    element: () => void found.push(""),
    text: ({ text }) => void found.push(found.pop() + text),
  };
  await new HTMLRewriter().on(selector, collector).transform(response.clone()).text();
  return found;
}

export const errorsOf = (response) => texts(response, "[data-state=error], [data-notice]");

/** An app on an empty database, and the steps that most tests start with. */
export async function openSite(fresh, options = {}) {
  const env = await fresh();
  const app = createApp({ forms: [registration], ...options });
  const stranger = (origin?) => visitor(app, env, origin);
  async function posting(path, fields, headers?) {
    const client = stranger();
    return { ...client, reply: await client.post(path, fields, headers) };
  }
  return {
    app,
    env,
    db: connector()(env),
    stranger,
    member: (role, username?) => signedIn(app, env, role, username),
    setUp: (username, fields = {}, headers = {}) =>
      posting("/admin/setup", { token: env.SETUP_TOKEN, username, ...twice(), ...fields }, headers),
    logIn: (username, password = PASSWORD) => posting("/admin/login", { username, password }),
    join: (path, username) => posting(path, { username, ...twice() }),
  };
}

/** Gives the path of a new invitation. */
export async function invite(owner, role, invitee = "") {
  await owner.post("/admin/people/invite", { role, invitee });
  const [link] = await texts(await owner.get("/admin/people"), "[data-invitation-link]");
  return new URL(link).pathname;
}

export const isSignedIn = async (client) => (await client.get("/admin/password")).status === 200;
