import { Hono } from "hono";
import { defineForm, field, formRoutes } from "../../src/index.ts";

const towns = { fr: ["Lyon", "Nice"], de: ["Bonn", "Ulm"] };

const contact = defineForm({
  slug: "contact",
  title: "Contact",
  fields: {
    by: field.choice({ label: "By", options: { mail: "Mail", phone: "Phone" } }),
    phone: field.text({ label: "Phone number", required: { by: "phone" } }),
    age: field.integer({ label: "Age" }),
    parent: field.text({ label: "Parent", section: "Consent", when: { age: (age: number) => age < 18 } }),
    country: field.choice({ label: "Country", section: "Place", options: ["fr", "de"], widget: "select" }),
    town: field.choice({ label: "Town", options: [], widget: "select" }),
  },
  rules: (rule) => [rule.options("town", ["country"], ({ country }) => towns[country])],
});

export default new Hono().route("/", formRoutes(contact, { submit: ({ c, values }) => c.json(values) }));
