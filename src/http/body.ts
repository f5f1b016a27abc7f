import type { Context } from "hono";
import { bodyLimit } from "hono/body-limit";
import { formatBytes } from "../i18n/format.ts";
import { Rejection } from "./failures.ts";
import { isOwnOrigin } from "./public-address.ts";

/** All the text of one post. It keeps a stored response well under D1's 2 MB a row. */
export const MAX_TEXT_BYTES = 512 * 1024;
export const MAX_KEYS = 5000;

export type Posted = Map<string, (string | File)[]>;

const proceed = async (): Promise<void> => {};

/** The test that Hono's `csrf` makes, but for every method and content type, and behind a proxy too. */
export function refuseCrossSite(c: Context): void {
  const { headers } = c.req.raw;
  if (headers.get("sec-fetch-site") !== "same-origin" && !isOwnOrigin(c, headers.get("origin")))
    throw new Rejection(403, "request.crossSite");
}

const tooLarge = (bytes: number): Rejection =>
  new Rejection(413, "request.tooLarge", { max: formatBytes(bytes, "en") });

/** Refuses a body that is over the limit. Only one of unknown length has to be read for that. */
function limitTo(maxSize: number, named: number): (c: Context) => Promise<unknown> | undefined {
  const refuse = (): never => {
    throw tooLarge(named);
  };
  const counting = bodyLimit({ maxSize, onError: refuse });
  return (c) => {
    const { headers } = c.req.raw;
    const length = headers.get("content-length");
    // Hono's middleware knows this too, but first makes the runtime build a stream of the body.
    if (length === null || headers.has("transfer-encoding")) return counting(c, proceed);
    return Number(length) <= maxSize ? undefined : refuse();
  };
}

// A file somewhat over its limit is still read, so that it gets a message at its field and the rest is kept.
const OVERSIZE_ALLOWANCE = 15 * 1024 * 1024;

const WITH_FILES = "formwright.postWithFiles";

/** The request's post, once it has been read, if it may carry files. */
export function postWithFiles(c: Context): Posted | undefined {
  return c.get(WITH_FILES);
}

/** Makes the reader of a same-site form post that may carry up to `fileBytes` of files. */
export function postReader(fileBytes = 0): (c: Context) => Promise<Posted> {
  const textLimit = limitTo(MAX_TEXT_BYTES, MAX_TEXT_BYTES);
  const fileLimit = fileBytes ? limitTo(fileBytes + OVERSIZE_ALLOWANCE, fileBytes) : textLimit;

  return async function readPost(c) {
    refuseCrossSite(c);
    const type = c.req.header("content-type")?.toLowerCase() ?? "";
    const multipart = type.startsWith("multipart/form-data");
    if (!multipart && !type.startsWith("application/x-www-form-urlencoded")) {
      throw new Rejection(415, "request.contentType");
    }
    try {
      const counting = (multipart ? fileLimit : textLimit)(c);
      if (counting) await counting;
      const posted = group(multipart ? await c.req.formData() : pairsOf(await c.req.text()));
      if (multipart && fileBytes) c.set(WITH_FILES, posted);
      return posted;
    } catch (error) {
      throw error instanceof Rejection ? error : new Rejection(400, "request.unreadable");
    }
  };
}

function unescaped(text: string): string {
  return text.includes("%") || text.includes("+") ? decodeURIComponent(text.replaceAll("+", " ")) : text;
}

/** What `URLSearchParams` gives, which is slow to set up for the few keys of a live check. */
export function pairsOf(body: string): Iterable<[string, string]> {
  try {
    return body.split("&", MAX_KEYS + 1).map((pair) => {
      const at = pair.indexOf("=");
      if (at < 0) throw new URIError();
      return [unescaped(pair.slice(0, at)), unescaped(pair.slice(at + 1))];
    });
  } catch {
    // No browser sends this, but the standard says what to make of it. The "&" keeps a leading "?".
    return new URLSearchParams(`&${body}`);
  }
}

export function group(entries: Iterable<[string, string | File]>): Posted {
  const posted: Posted = new Map();
  let keys = 0;
  let characters = 0;
  for (const [key, value] of entries) {
    if (++keys > MAX_KEYS) throw new Rejection(413, "request.tooManyKeys", { max: MAX_KEYS });
    if (typeof value === "string") characters += value.length;
    if (characters > MAX_TEXT_BYTES) throw tooLarge(MAX_TEXT_BYTES);
    const values = posted.get(key);
    if (values) values.push(value);
    else posted.set(key, [value]);
  }
  return posted;
}
