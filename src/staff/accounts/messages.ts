import type { Translations } from "../../i18n/translator.ts";
import { de } from "./messages/de.ts";
import { en } from "./messages/en.ts";
import { es } from "./messages/es.ts";
import { fr } from "./messages/fr.ts";

export const messages: Translations = { en, fr, de, es };
