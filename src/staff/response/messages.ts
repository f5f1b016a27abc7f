import type { Translations } from "../../i18n/translator.ts";

export const messages: Translations = {};
