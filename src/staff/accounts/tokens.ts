import { sha256 } from "hono/utils/crypto";
import { encodeBase64Url } from "hono/utils/encode";

export function newToken(): string {
  return encodeBase64Url(crypto.getRandomValues(new Uint8Array(24)).buffer);
}

/** A token is random, so a plain hash is enough, and one that outlives a change of `SECRET`. */
export async function hashToken(token: string): Promise<string> {
  return (await sha256(token)) as string;
}
