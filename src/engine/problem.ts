import type { Params } from "../i18n/translator.ts";

const PROBLEM: unique symbol = Symbol.for("formwright.problem");

/** What is wrong with an entry: a stable code and named parameters, turned into words last. */
export interface Problem {
  readonly [PROBLEM]: true;
  readonly code: string;
  readonly params: Params;
  /** The wording that a rule or a schema gave it. The code stays, for programs to go by. */
  readonly message?: string | undefined;
  /** How the entry was understood, where that may be why it is refused. It is said before the message. */
  readonly readAs?: string | undefined;
  /** More typing may cure it, so it is a neutral hint until the person leaves the field. */
  readonly incomplete: boolean;
}

// Copying is quicker than a literal with a computed key.
const BLANK: Problem = { code: "", params: {}, incomplete: false, [PROBLEM]: true };

/**
 * Refuses an entry. `code` is a catalogue code or an ICU message of your own; `{label}` is always available.
 *
 * @example
 * check: (guests) => guests <= beds || problem("This room sleeps {beds}", { beds })
 */
export function problem(code: string, params: Params = {}): Problem {
  return { ...BLANK, code, params };
}

/**
 * Like {@link problem}, for an entry that more typing may cure: it turns red only on leaving the field.
 *
 * @example
 * parse: (text) => (text.length < 15 ? incomplete("Enter the whole IBAN") : text)
 */
export function incomplete(code: string, params: Params = {}): Problem {
  return { ...BLANK, code, params, incomplete: true };
}

export function isProblem(value: unknown): value is Problem {
  return typeof value === "object" && value !== null && PROBLEM in value;
}

/** What a custom check returns: `true` or nothing to accept; a problem, a message or `false` to refuse. */
export type Verdict = Problem | string | boolean | undefined;

export function problemOf(verdict: Verdict): Problem | undefined {
  if (verdict === false) return problem("invalid");
  if (typeof verdict === "string") return problem(verdict || "invalid");
  return isProblem(verdict) ? verdict : undefined;
}
