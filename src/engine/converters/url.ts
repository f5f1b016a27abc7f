import { incomplete, type Problem, problem } from "../problem.ts";
import { judgeDomain } from "./domain.ts";

const MAX_LENGTH = 2048;

/** A host, a port and the end of the authority. Credentials and other schemes do not fit. */
const AUTHORITY = /^(\[[\da-f:.]*\]?|[^:/?#@[]*)(?::\d*)?([/?#]|$)/i;

/** Reads a web address in its standard form: "example.com/a" as "https://example.com/a". */
export function readUrl(text: string): string | Problem {
  // The URL parser would quietly drop line breaks and turn backslashes into slashes.
  if (text.length > MAX_LENGTH || /[\s\\\p{Cc}\p{Cs}]/u.test(text)) return problem("url");
  if (/^https?:\/?$/i.test(text)) return incomplete("url");
  const scheme = /^https?:\/\//i.exec(text)?.[0];
  const rest = text.slice(scheme?.length ?? 0);
  const [authority, host] = AUTHORITY.exec(rest) ?? [];
  if (host === undefined) return problem("url");

  const url = URL.parse((scheme ?? "https://") + rest);
  // The parser also takes "1.5" for an IP address, so one counts only if it is written out.
  const isAddress = host.startsWith("[") || (/^[\d.]+$/.test(host) && host === url?.hostname);
  const verdict = isAddress ? (url ? "whole" : "begun") : judgeDomain(host.replaceAll("_", "x"));
  if (verdict === "whole" && url && url.href.length <= MAX_LENGTH) return url.href;
  return verdict === "begun" && authority === host ? incomplete("url") : problem("url");
}
