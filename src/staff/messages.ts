import type { Translations } from "../i18n/translator.ts";
import { messages as accounts } from "./accounts/messages.ts";
import { messages as inbox } from "./inbox/messages.ts";
import { messages as response } from "./response/messages.ts";

/** Later parts win. */
export function mergeTranslations(...parts: readonly Translations[]): Translations {
  const languages = new Set(parts.flatMap(Object.keys));
  return Object.fromEntries(
    [...languages].map((language) => [language, Object.assign({}, ...parts.map((part) => part[language]))]),
  );
}

/** Apart from the engine's catalogues, so that an app with only `formRoutes` does not carry them. */
export const messages: Translations = mergeTranslations(accounts, inbox, response);
