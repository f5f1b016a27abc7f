import type { Context, MiddlewareHandler } from "hono";
import { timingSafeEqual } from "hono/utils/buffer";
import { encodeBase64Url } from "hono/utils/encode";
import type { Bindings } from "../db/bindings.ts";
import { batch } from "../db/connect.ts";
import type { AppConfig } from "../responses/web/config.ts";
import { countGuess, forgetGuesses, setupSubject } from "../staff/accounts/attempts.ts";
import { setStaff } from "../staff/context.ts";
import { Refusal, TRUSTED } from "./refusal.ts";

// Counting a guess costs writes, and a backup has thousands of steps. So the token is shown once, for a
// signed pass that cannot be guessed. A change of either secret ends every pass.

/** Goes up when a command of one version could misread the steps of another. */
const PROTOCOL = 1;
const PASS_MS = 3_600_000;

function bearer(c: Context): string {
  return /^Bearer (\S+)$/.exec(c.req.header("authorization") ?? "")?.[1] ?? "";
}

async function passUntil({ SECRET, SETUP_TOKEN }: Bindings, expiry: number): Promise<string> {
  const bytes = (text: string): Uint8Array => new TextEncoder().encode(text);
  const hmac = { name: "HMAC", hash: "SHA-256" };
  const key = await crypto.subtle.importKey("raw", bytes(`${SECRET} ${SETUP_TOKEN}`), hmac, false, ["sign"]);
  return `${expiry}.${encodeBase64Url(await crypto.subtle.sign(hmac, key, bytes(`backup ${expiry}`)))}`;
}

/** Gives a pass for the set-up token. Guesses count together with those on the set-up page. */
export async function signIn(c: Context, config: AppConfig): Promise<Response> {
  const given = bearer(c);
  // Not counted, since any web page can have a browser on the owner's network send this.
  if (!given) throw new Refusal(401, "wrongToken", "Send SETUP_TOKEN as a bearer token.");
  const store = config.storage.open(c);
  setStaff(c, { config, store, scope: (slug) => config.languages(slug).loadedScope(c, "en") });
  const subject = await setupSubject(c);
  await countGuess(c, subject);
  // Escaped, because a header cannot hold every character.
  const expected = encodeURIComponent((c.env as Bindings).SETUP_TOKEN.trim());
  if (!expected || !(await timingSafeEqual(given, expected)))
    throw new Refusal(401, "wrongToken", "SETUP_TOKEN is not this site's set-up token.");
  await batch(store.db, [forgetGuesses(store.db, subject)]);
  return c.json({ protocol: PROTOCOL, pass: await passUntil(c.env, Date.now() + PASS_MS) });
}

export const requirePass: MiddlewareHandler = async (c, next) => {
  const given = bearer(c);
  const expiry = Number.parseInt(given, 10);
  if (!(expiry > Date.now() && (await timingSafeEqual(given, await passUntil(c.env, expiry)))))
    throw new Refusal(401, "noPass", "This step needs a pass. Sign in with SETUP_TOKEN first.");
  c.set(TRUSTED, true);
  await next();
};
