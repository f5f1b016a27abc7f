import type { Reading } from "../fields/field.ts";
import { MAX_ROWS, type NamedField } from "../fields/field.ts";
import { incomplete, isProblem, type Problem, problem, problemOf } from "../problem.ts";
import { type RequestScope, resolve } from "../request.ts";
import { applySchema } from "./schema.ts";

/** Reads a value that came from the author's code, not from a page. */
async function readPlain(
  node: NamedField,
  value: unknown,
  request: RequestScope,
): Promise<Reading | Problem> {
  const entries = node.type.decode(await node.type.write(value, request, true));
  return node.type.read(entries, { request, options: [], plain: true });
}

/** A value in the words that the field would use for it. */
export async function describeValue(
  node: NamedField,
  value: unknown,
  request: RequestScope,
): Promise<string> {
  const reading = await readPlain(node, value, request);
  return (!isProblem(reading) && reading.echo) || String(value);
}

export type BoundName = "min" | "max" | "above" | "below";

export async function boundOf(
  node: NamedField,
  name: BoundName,
  request: RequestScope,
): Promise<string | undefined> {
  const bound = await resolve(request, node.settings[name]);
  if (bound === undefined) return undefined;
  if (node.type.kind.order?.numeric) return String(bound);
  const reading = await readPlain(node, bound, request);
  if (isProblem(reading))
    throw new Error(`The \`${name}\` of the field "${node.key}" is not a ${node.type.kind.name}.`);
  return String(reading.answer);
}

const BOUNDS = [
  { name: "min", param: "min", fails: [-1], number: "tooSmall", moment: "tooEarly" },
  { name: "above", param: "min", fails: [-1, 0], number: "notAbove", moment: "tooEarly" },
  { name: "max", param: "max", fails: [1], number: "tooLarge", moment: "tooLate" },
  { name: "below", param: "max", fails: [0, 1], number: "notBelow", moment: "tooLate" },
] as const;

async function checkBounds(
  node: NamedField,
  value: unknown,
  request: RequestScope,
): Promise<Problem | undefined> {
  const { order } = node.type.kind;
  for (const { name, param, fails, number, moment } of BOUNDS) {
    if (node.settings[name] === undefined) continue;
    const bound = await boundOf(node, name, request);
    if (bound === undefined || !fails.some((side) => side === order?.compare(value, bound))) continue;
    const params = { [param]: await describeValue(node, bound, request) };
    if (!order?.numeric) return problem(moment, params);
    // More digits take a number further from zero.
    const curable = (param === "min") !== String(value).startsWith("-");
    return (curable ? incomplete : problem)(number, params);
  }
  return undefined;
}

export async function checkRowCount(
  { settings }: NamedField,
  count: number,
  request: RequestScope,
): Promise<Problem | undefined> {
  const min = Number(await resolve(request, settings.min));
  const max = Math.min(Number((await resolve(request, settings.max)) ?? MAX_ROWS), MAX_ROWS);
  if (count < min) return problem("tooFewRows", { min });
  return count > max ? problem("tooManyRows", { max }) : undefined;
}

/** Bounds, then the schema, then the author's check. A schema may tidy the value of a typed field. */
export async function judge(
  node: NamedField,
  given: Reading,
  request: RequestScope,
): Promise<Reading | Problem> {
  const { type, settings } = node;
  let reading = given;
  if (type.reread && (settings.min ?? settings.max ?? settings.above ?? settings.below) !== undefined) {
    const outside = await checkBounds(node, reading.value, request);
    if (outside) return reading.assumed ? { ...outside, readAs: reading.echo } : outside;
  }
  if (settings.schema) {
    // An `await` costs a turn even for a constant, and every keystroke passes here.
    const schema =
      typeof settings.schema === "function" ? await resolve(request, settings.schema) : settings.schema;
    const result = await applySchema(schema, reading.value, (bound) => describeValue(node, bound, request));
    if (isProblem(result)) return result;
    if (type.reread && result.output !== reading.value) {
      const tidied = await type.reread(result.output, request);
      // The box keeps what the schema was given, or the next post would be transformed twice.
      reading = { ...tidied, text: given.text, echo: tidied.echo ?? tidied.text ?? String(result.output) };
    }
  }
  return (settings.check && problemOf(await settings.check(reading.value, request))) ?? reading;
}
