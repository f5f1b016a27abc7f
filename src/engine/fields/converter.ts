import type { Json } from "../../http/flash.ts";
import { composed } from "../converters/characters.ts";
import { withoutStrays } from "../converters/invisible.ts";
import { visible } from "../converters/text.ts";
import { TEXT } from "../kinds/text.ts";
import { isProblem, type Problem, problem } from "../problem.ts";
import { type Awaitable, type Dynamic, type FormRequest, resolve } from "../request.ts";
import { type Entry, type FieldFactory, type FieldType, makeField, type Reading } from "./field.ts";

const MAX_FIELD_LENGTH = 50_000;

/** Text to value and back: all that a new type of field needs. */
export interface Converter<Value extends Json> {
  /** Reads trimmed text that is never empty. It must accept what `format` returns. */
  parse(text: string, request: FormRequest): Awaitable<Value | Problem>;
  /** The display form. Defaults to the value itself. */
  format?(value: Value, request: FormRequest): string;
  /** Says back how the entry was understood. */
  describe?(value: Value, request: FormRequest): string;
}

interface BuiltInConverter<Value extends Json> extends Converter<Value> {
  /** Reads the machine form, where that differs from what people type. */
  parsePlain?(text: string, request: FormRequest): Value | Problem;
  /** The value that a refusal shows as its sample, where the field's bounds rule the usual one out. */
  sample?(request: FormRequest, code: string): Promise<Value | undefined>;
  /** Whether something had to be assumed to read the text as this value. */
  assumes?(text: string, value: Value): boolean;
}

type Traits = Pick<FieldType, "kind"> &
  Partial<Pick<FieldType, "widget" | "attributes" | "takes" | "mayGrow" | "normalise" | "hint" | "mistake">>;

// U+FFFD is what bad percent-encoding and lone surrogates arrive as.
const UNREADABLE = /[^\P{Cc}\t\n]|[\ufffd\p{Cs}]/u;

/** Where a key is repeated the last value counts, as it does for a checkbox after its hidden twin. */
export function lastEntry(entries: readonly Entry[], tidy: (text: string) => string): Entry[] {
  const last = entries.at(-1);
  if (last === undefined) return [];
  const entry = typeof last === "string" ? tidy(last) : last;
  return entry === "" ? [] : [entry];
}

function tidierFor({ kind, widget }: Traits): (text: string) => string {
  if (kind.secret) return (text) => text;
  const tidy = kind.freeText ? (text: string) => composed(withoutStrays(text)) : visible;
  // Word processors paste a vertical tab for a soft line break.
  const lineBreak = widget === "textarea" ? "\n" : " ";
  return (text) => tidy(text.replace(/\r\n?|[\n\v\f\u0085\u2028\u2029]/g, lineBreak));
}

/** A refusal of a plain value must show a sample in machine form, since no other is accepted. */
export function withSample<Value>(read: Value | Problem, sample: string): Value | Problem {
  return isProblem(read) ? { ...read, params: { ...read.params, sample } } : read;
}

/** The type of a field that is typed into one box. */
export function typedType<Value extends Json>(
  traits: Traits,
  source: Dynamic<BuiltInConverter<Value>>,
): FieldType {
  const tidy = tidierFor(traits);
  const reading = (converter: Converter<Value>, value: Value, request: FormRequest): Reading => {
    const text = converter.format?.(value, request);
    const labels = traits.kind.freeText && text !== undefined && text !== value ? [text] : undefined;
    return { value, answer: value, text, labels, echo: converter.describe?.(value, request) };
  };

  return {
    widget: "text",
    ...traits,
    decode: (entries) => lastEntry(entries, tidy),
    async read([text], { request, plain }) {
      if (typeof text !== "string") return problem("invalid");
      if (text.length > MAX_FIELD_LENGTH) {
        return problem("tooLong", { max: MAX_FIELD_LENGTH, over: text.length - MAX_FIELD_LENGTH });
      }
      if (UNREADABLE.test(text)) return problem("unreadableCharacter");
      // An `await` costs a turn even for a constant, and every keystroke passes here.
      const converter = typeof source === "function" ? await resolve(request, source) : source;
      const value = await (plain && converter.parsePlain
        ? converter.parsePlain(text, request)
        : converter.parse(text, request));
      if (!isProblem(value)) {
        const read = reading(converter, value, request);
        return converter.assumes?.(text, value) ? { ...read, assumed: true } : read;
      }
      const sample = "sample" in value.params ? await converter.sample?.(request, value.code) : undefined;
      if (sample === undefined) return value;
      return withSample(value, (!plain && converter.format?.(sample, request)) || String(sample));
    },
    reread: async (value, request) => reading(await resolve(request, source), value as Value, request),
    async write(value, request, plain) {
      const converter = await resolve(request, source);
      const asItIs = typeof value === "string" || typeof value === "number" ? String(value) : null;
      if (!converter.format || (plain && asItIs !== null)) return [asItIs];
      try {
        return [converter.format(value as Value, request)];
      } catch {
        // A stored answer may date from when the field had another type.
        return [asItIs];
      }
    },
  };
}

/**
 * Makes your own type of field from a converter. The value must be JSON.
 *
 * @example
 * const colour = defineField({
 *   parse: (text) => (/^#[0-9a-f]{6}$/i.test(text) ? text.toLowerCase() : incomplete("Enter a colour like #1a2b3c")),
 * });
 * const fields = { accent: colour({ label: "Accent" }) };
 */
export function defineField<Value extends Json>(
  definition: Converter<Value> & {
    /** The name of the template that draws the control. Defaults to `text`. */
    readonly widget?: string;
    readonly attributes?: Readonly<Record<string, string>>;
  },
): FieldFactory<Value> {
  const { widget = "text", attributes } = definition;
  const type = typedType<Value>({ kind: TEXT, widget, attributes }, definition);
  return (options) => makeField(type, options);
}
