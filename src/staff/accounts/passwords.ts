import { timingSafeEqual } from "hono/utils/buffer";
import { decodeBase64, encodeBase64 } from "hono/utils/encode";

// Cloudflare refuses more, though only in production.
const ITERATIONS = 100_000;
const SALT_BYTES = 16;
const STORED = /^pbkdf2-sha256\$(\d+)\$([^$]+)\$/;

async function derive(password: string, iterations: number, salt: Uint8Array<ArrayBuffer>): Promise<string> {
  // Keyboards differ in how they compose accented letters.
  const bytes = new TextEncoder().encode(password.normalize("NFKC"));
  const key = await crypto.subtle.importKey("raw", bytes, "PBKDF2", false, ["deriveBits"]);
  const bits = await crypto.subtle.deriveBits(
    { name: "PBKDF2", hash: "SHA-256", iterations, salt },
    key,
    256,
  );
  return ["pbkdf2-sha256", iterations, encodeBase64(salt.buffer), encodeBase64(bits)].join("$");
}

export function hashPassword(password: string): Promise<string> {
  return derive(password, ITERATIONS, crypto.getRandomValues(new Uint8Array(SALT_BYTES)));
}

/** Does the same work when nothing is stored, so that the time taken does not tell who has an account. */
export async function verifyPassword(password: string, stored = ""): Promise<boolean> {
  const [, iterations, salt] = STORED.exec(stored) ?? [];
  const derived = salt ? derive(password, Number(iterations), decodeBase64(salt)) : hashPassword(password);
  return timingSafeEqual(await derived, stored);
}
