import {
  type $ZodIssue,
  type $ZodRawIssue,
  type $ZodType,
  type $ZodTypes,
  config,
  type ParsePayload,
  util,
} from "zod/v4/core";
import { countCharacters } from "../converters/characters.ts";
import { incomplete, type Problem, problem } from "../problem.ts";

type OutOfBounds = Extract<$ZodIssue, { code: "too_small" | "too_big" }>;

// Zod asks for this only where the author wrote no message of their own.
const UNWORDED = "\0";
const PARSING = { async: true, error: (): string => UNWORDED };

/**
 * This is `safeParseAsync` less its `ZodError`, which costs more to build than the check does to run. Zod counts
 * the parts of an emoji, so a text that it finds too long is counted again, where that has skipped no other check.
 */
async function parse(schema: $ZodType, value: unknown, parsing: typeof PARSING): Promise<ParsePayload> {
  const { def } = (schema as $ZodTypes)._zod;
  if (def.type === "optional" && value !== undefined && !def.checks?.length)
    return parse(def.innerType, value, parsing);
  if (def.type === "pipe" && !def.transform && !def.checks?.length) {
    const first = await parse(def.in, value, parsing);
    return first.issues.length ? first : parse(def.out, first.value, parsing);
  }
  const running = schema._zod.run({ value, issues: [] }, parsing);
  const result = running instanceof Promise ? await running : running;
  if (def.type !== "string") return result;
  const issues = result.issues.filter((issue) => {
    if (issue.code !== "too_big" || !issue.continue) return true;
    const count = countCharacters(String(issue.input));
    return issue.exact ? count !== issue.maximum : count > issue.maximum;
  });
  return issues.length < result.issues.length ? { ...result, issues } : result;
}

/** Runs a zod schema, and puts its most pressing issue into our terms. */
export async function applySchema(
  schema: $ZodType,
  value: unknown,
  describe: (bound: number) => Promise<string>,
): Promise<Problem | { readonly output: unknown }> {
  const parsing = { ...PARSING };
  const result = await parse(schema, value, parsing);
  if (!result.issues.length) return { output: result.value };
  const problems: Problem[] = [];
  for (const raw of result.issues) {
    const issue = raw as $ZodIssue;
    const found = isOutOfBounds(issue) ? await boundProblem(issue, describe) : problemFor(issue, value);
    const message = authorsMessage(raw, parsing);
    problems.push(message === undefined ? found : { ...found, message });
  }
  // What more typing cannot cure is worth knowing first.
  return problems.find((found) => !found.incomplete) ?? problems[0] ?? problem("invalid");
}

/** Finishing an issue copies it key by key, so that is done only where the author may have worded it. */
function authorsMessage(raw: $ZodRawIssue, parsing: typeof PARSING): string | undefined {
  if (!raw.message && !raw.inst?._zod.def?.error && !raw.schema?._zod.def.error) return undefined;
  const { message } = util.finalizeIssue(raw, parsing, config());
  return message === UNWORDED ? undefined : message;
}

/** Whether the value itself is too small or too large, and not its length. */
function isOutOfBounds(issue: $ZodIssue): issue is OutOfBounds & { origin: "number" } {
  return (
    (issue.code === "too_small" || issue.code === "too_big") &&
    issue.origin !== "string" &&
    issue.origin !== "array"
  );
}

async function boundProblem(
  issue: OutOfBounds,
  describe: (bound: number) => Promise<string>,
): Promise<Problem> {
  return issue.code === "too_small"
    ? incomplete(issue.inclusive ? "tooSmall" : "notAbove", { min: await describe(Number(issue.minimum)) })
    : problem(issue.inclusive ? "tooLarge" : "notBelow", { max: await describe(Number(issue.maximum)) });
}

function problemFor(issue: $ZodIssue, value: unknown): Problem {
  if (issue.code === "too_small") {
    const min = Number(issue.minimum);
    if (issue.origin === "array") return incomplete("tooFew", { min });
    return issue.exact ? incomplete("exactLength", { length: min }) : incomplete("tooShort", { min });
  }
  if (issue.code === "too_big") {
    const max = Number(issue.maximum);
    if (issue.origin === "array") return problem("tooMany", { max });
    const over = Math.max(1, countCharacters(String(value)) - max);
    return issue.exact ? problem("exactLength", { length: max }) : problem("tooLong", { max, over });
  }
  if (issue.code === "not_multiple_of") return incomplete("notMultiple", { step: issue.divisor });
  if (issue.code !== "invalid_format") return incomplete("invalid");
  if (issue.format === "email" || issue.format === "url") return incomplete(issue.format);
  const character = issue.format === "regex" && strayCharacter(String(value), issue.pattern ?? "");
  return character ? characterProblem(character, String(value)) : incomplete("format");
}

function characterProblem(character: string, text: string): Problem {
  if (!/[\u2800\p{Default_Ignorable_Code_Point}]/u.test(character))
    return problem("badCharacter", { character, space: String(/\s/.test(character)) });
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const position = countCharacters(text.slice(0, text.indexOf(character))) + 1;
  return problem("invisibleCharacter", { character: `U+${code}`, position });
}

// A character class, an escape, or a plain character: the parts of a pattern that match one character.
const ATOM =
  /\[(?:\\.|[^\]\\])*\]|\\[pPu]\{[^}]*\}|\\u[\da-f]{4}|\\x[\da-f]{2}|\\[^bB]|\\[bB]|\{[\d,]*\}|\(\?(?:<\w+>|<?[=!]|:)|./gisu;
const NOT_AN_ATOM = /^(?:\\[bB1-9]|\{.*|\(.*|[)^$*+?|])$/;

/** A character that no part of an anchored pattern can match, and so that no further typing will cure. */
function strayCharacter(text: string, pattern: string): string | undefined {
  const [, source, flags = ""] = /^\/(\^.*\$)\/(\w*)$/s.exec(pattern) ?? [];
  const atoms = source?.match(ATOM)?.filter((atom) => !NOT_AN_ATOM.test(atom));
  if (!atoms?.length) return undefined;
  try {
    const possible = new RegExp(atoms.join("|"), flags.replace(/[gy]/g, ""));
    return [...text].find((character) => !possible.test(character));
  } catch {
    // The pattern has syntax that cannot be taken apart this way.
    return undefined;
  }
}
