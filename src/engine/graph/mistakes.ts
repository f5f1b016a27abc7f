import { messageMistake, type Translations } from "../../i18n/translator.ts";
import { MAX_ROWS } from "../fields/field.ts";
import { hasControl, isPlain } from "../kinds/kind.ts";
import type { DeriveRule } from "../rules/rule.ts";
import type { BoundRule, Clause, Node } from "./node.ts";

/** Throws an error that says where a mistake is and how to mend it. */
export type Refuse = (where: string, mistake: string) => never;

export function refuser(subject: string): Refuse {
  return (where, mistake) => {
    throw new Error(`${subject}, ${where}: ${mistake.replace(/[^.?]$/, "$&.")}`);
  };
}

export const NAME = /^[A-Za-z][\w-]*$/;

// A control hides the form property of the same name, and htmx needs these. "form" is a place for messages.
const RESERVED = new Set([
  "form",
  "elements",
  "enctype",
  "dataset",
  "closest",
  "matches",
  "before",
  "parentNode",
]);

export function suggest(name: string, known: readonly string[]): string {
  const letters = (text: string): string => [...new Set(text.toLowerCase())].sort().join("");
  const close = known.find(
    (one) => letters(one) === letters(name) || one.startsWith(name) || name.startsWith(one),
  );
  return close ? `Did you mean "${close}"?` : `Use one of: ${known.join(", ")}`;
}

function boundMistake({ type, settings }: Node): string | undefined {
  const form = type.kind.bound;
  for (const name of ["min", "max", "above", "below"] as const) {
    const bound = settings[name];
    if (bound === undefined) continue;
    if (!form) return `this type of field has no \`${name}\`. For a length, use schema: z.string().min(2)`;
    if (typeof bound === "function") continue;
    if (!form.fits(String(bound))) return `write \`${name}\` like ${form.sample}`;
  }
  return undefined;
}

function partsMistake({
  type,
  settings: { fields, min, max, required, section },
  parent,
  group,
}: Node): string | undefined {
  if (parent && !isPlain(type.kind) && !type.kind.nests && !type.kind.upload) {
    return type.kind.prose
      ? "rows cannot hold prose. Move it above them"
      : "rows cannot hold rows or passwords. Move it out of the rows";
  }
  if (group && section) return "a section cannot start inside a group. Give `section` to the group";
  if (type.kind.nests && !Object.keys(fields ?? {}).length) return "a group needs `fields`";
  if (type.kind.nests && typeof required === "object")
    return "a group's `required` is true or false. Use `when`";
  if (!type.kind.repeats) return undefined;
  if (!Object.keys(fields ?? {}).length) return "rows need `fields`";
  if (Number(max) > MAX_ROWS) return `\`max\` can be ${MAX_ROWS} at most`;
  return Number(min) > Number(max) ? "`min` is more than `max`. Raise `max`" : undefined;
}

export function nameMistake(name: string, group: Node | undefined): string | undefined {
  if (!NAME.test(name)) return "a name starts with a letter and has only letters, digits, _ and -. Rename it";
  const isReserved = (!group && RESERVED.has(name)) || name in Object.prototype;
  return isReserved ? "this name is reserved. Rename it" : undefined;
}

export function fieldMistake(node: Node): string | undefined {
  const { type, settings } = node;
  if (typeof settings.label !== "string" || !settings.label) return "it has no label. Give it one";
  if (node.query && !node.searchable) return "options from a query can only be searched. Remove `widget`";
  return (
    type.mistake?.() ??
    boundMistake(node) ??
    partsMistake(node) ??
    zoneMistake(settings.timeZone) ??
    messagesMistake(settings.messages)
  );
}

export function conditionMistake(owner: Node, { node, expected }: Clause): string | undefined {
  if (node.parent !== owner.parent || !hasControl(node.type.kind) || node.type.kind.upload) {
    return `a condition cannot read "${node.key}". Use a field with a plain value`;
  }
  if (typeof expected === "function" || !node.fixedOptions || !node.fixedOptions.length) return undefined;
  const ids = node.fixedOptions.map(({ id }) => id);
  const stray = [expected].flat().find((id) => !ids.includes(String(id)));
  return stray === undefined
    ? undefined
    : `"${node.key}" has no option "${stray}". ${suggest(String(stray), ids)}`;
}

function holdsFile({ type, members, columns }: Node): boolean {
  return type.kind.upload !== undefined || [...members, ...columns].some(holdsFile);
}

export function deriveMistake(
  target: Node,
  { rule, reads, scope }: BoundRule<DeriveRule>,
): string | undefined {
  const { kind } = target.type;
  if (target[rule.type]) return `"${target.key}" has such a rule already. Join the two`;
  if (target.parent !== scope) return `"${target.key}" is in rows. Move the rule to their own \`rules\``;
  if (reads.some(holdsFile)) return "it cannot read a file, which live checks never carry";
  if (target.query) return `"${target.key}" takes its options from a query. Check the choice with rule.check`;
  if (rule.type === "options")
    return kind.chosen && !kind.order ? undefined : `"${target.key}" is not a choice`;
  return isPlain(kind) ? undefined : `"${target.key}" cannot be computed`;
}

export function ruleMistake({ rule, reads, targets, scope }: BoundRule): string | undefined {
  const { on, message } = rule.options;
  const column = on !== undefined && targets.find(({ parent }) => parent !== scope);
  if (column) return `\`on\` cannot name a column from outside its rows. Use "${column.parent?.name}"`;
  return rule.mistake?.(reads) ?? messagesMistake(message ? { [rule.name]: message } : {});
}

export function zoneMistake(timeZone: string | undefined): string | undefined {
  try {
    if (timeZone !== undefined) new Intl.DateTimeFormat("en", { timeZone });
    return undefined;
  } catch {
    return `"${timeZone}" is not a time zone. Use a name like "Europe/Paris"`;
  }
}

function messagesMistake(messages: Readonly<Record<string, string>> = {}): string | undefined {
  for (const [code, source] of Object.entries(messages)) {
    const mistake = messageMistake(source);
    if (mistake) return `the message "${code}" is not valid ICU (${mistake}). Quote a literal brace like '{'`;
  }
  return undefined;
}

export function translationsMistake(translations: Translations = {}): string | undefined {
  return Object.values(translations).map(messagesMistake).find(Boolean);
}
