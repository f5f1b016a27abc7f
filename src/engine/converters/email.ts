import { incomplete, type Problem, problem } from "../problem.ts";
import { asciiDomain, judgeDomain } from "./domain.ts";

// The limits of RFC 5321.
const MAX_LENGTH = 254;
const MAX_LOCAL = 64;

/** RFC 5322's unquoted characters, with the letters and digits of every script (RFC 6531). */
const LOCAL_CHARACTERS = /^[\p{L}\p{M}\p{Nd}!#$%&'*+/=?^_`{|}~.-]+$/u;

/** Checks an address and returns it as spelt. */
export function readEmail(text: string): string | Problem {
  if (text.length > MAX_LENGTH) return problem("email");
  const [local = "", domain, extra] = text.split("@");
  const badLocal = local.length > MAX_LOCAL || !LOCAL_CHARACTERS.test(local) || /^\.|\.\./.test(local);
  if (badLocal || extra !== undefined) return problem("email");
  if (domain === undefined) return incomplete("email");
  const verdict = local.endsWith(".") ? "bad" : judgeDomain(domain);
  if (verdict === "whole") return text;
  return verdict === "begun" ? incomplete("email") : problem("email");
}

/** The form in which "a@bücher.example" equals "a@xn--bcher-kva.example". The local part is untouched. */
export function emailKey(address: string): string {
  const start = address.lastIndexOf("@") + 1;
  const domain = address.slice(start);
  const ascii = start > 0 && judgeDomain(domain) === "whole" ? asciiDomain(domain) : undefined;
  return address.slice(0, start) + (ascii ?? domain);
}
