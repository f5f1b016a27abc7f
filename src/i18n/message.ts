import { type Formatters, IntlMessageFormat } from "intl-messageformat";
import { hasRightToLeft, withIsolates } from "./isolate.ts";

export type Params = Readonly<Record<string, string | number | Date>>;

export type Message = (params?: Params) => string;

const SYNTAX = /[{']/;
const PLAIN_PARAMETER = /\{\w+\}/g;

/** Reads an ICU message that is written in `language`, whose plurals it follows. */
export function compileMessage(source: string, language: string, formatters: Formatters): Message {
  if (!SYNTAX.test(source)) return () => source;
  const options = { ignoreTag: true, formatters };
  let plain: IntlMessageFormat | undefined;
  let isolating: IntlMessageFormat | undefined;
  return (params) => {
    try {
      plain ??= new IntlMessageFormat(source, language, undefined, options);
      const text = String(plain.format(params));
      if (!hasRightToLeft(text)) return text;
      isolating ??= new IntlMessageFormat(withIsolates(plain.getAst()), language, undefined, options);
      return String(isolating.format(params));
    } catch {
      // Text that only looks like ICU still says more than an error page.
      return source;
    }
  };
}

/** Why this is not an ICU message, if it is not. */
export function messageMistake(source: string): string | undefined {
  // Every isolate checks every translation, and most have nothing but plain parameters.
  if (!source.replace(PLAIN_PARAMETER, "").includes("{")) return undefined;
  try {
    new IntlMessageFormat(source, "en", undefined, { ignoreTag: true });
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}
