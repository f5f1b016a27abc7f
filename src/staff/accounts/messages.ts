import type { Translations } from "../../i18n/translator.ts";

export const messages: Translations = {
  en: {
    "staff.nav.label": "Staff pages",
    "staff.nav.forms": "Forms",
    "staff.nav.deliveries": "Deliveries",
    "staff.nav.people": "People",
    "staff.nav.signOut": "Sign out",
    "staff.nav.home": "Go to the staff pages",
    "staff.guard.viewer": "Your role lets you read, but not change anything. Ask an owner if you need more.",
  },
};
