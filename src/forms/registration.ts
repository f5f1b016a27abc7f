import * as z from "zod";
import { defineForm, field } from "../index.ts";
import { translations } from "./registration.translations.ts";

// Many scripts write their vowels and accents as marks, which are not letters to Unicode.
const USERNAME = /^[\p{L}\p{M}\p{Nd}_-]+$/u;

export const registration = defineForm({
  slug: "registration",
  title: "Workshop registration",
  description: "Reserve your place. It takes about two minutes.",
  submitLabel: "Register",
  confirmation: "Thank you. You are registered.",
  respondentsMay: ["change", "cancel"],
  translations,
  fields: {
    name: field.text({
      section: "About you",
      label: "Full name",
      autocomplete: "name",
      schema: z.string().min(2).max(80),
    }),
    email: field.email({ label: "Email address" }),
    username: field.text({
      label: "Username",
      hint: "3 to 20 letters, digits, hyphens or underscores",
      autocomplete: "username",
      attributes: { autocapitalize: "none", spellcheck: "false" },
      schema: z.string().min(3).max(20).regex(USERNAME),
    }),
    born: field.date({
      label: "Date of birth",
      required: false,
      autocomplete: "bday",
      max: ({ today }) => today,
      messages: { tooLate: "Your date of birth cannot be in the future" },
    }),
    track: field.choice({
      section: "The workshop",
      label: "Track",
      options: { online: "Online", hall: "Lecture hall", lab: "Hands-on lab" },
    }),
    diet: field.choices({
      label: "Dietary needs",
      required: false,
      options: { vegetarian: "Vegetarian", vegan: "Vegan", "gluten-free": "Gluten-free", halal: "Halal" },
    }),
    invoice: field.checkbox({ section: "Before you finish", label: "I need an invoice" }),
    company: field.text({ label: "Company", autocomplete: "organization", when: { invoice: true } }),
    notes: field.longText({
      label: "Notes",
      hint: "Anything else we should know, in up to 500 characters",
      required: false,
      schema: z.string().max(500),
    }),
    terms: field.checkbox({
      label: "I accept the terms of participation",
      required: true,
      messages: { required: "Accept the terms to register" },
    }),
  },
  rules: (rule) => [
    rule.unique("email", { message: "This email address is already registered" }),
    rule.unique("username", { message: "This username is already taken" }),
    rule.capacity({ hall: 120, lab: 5 }, { per: "track" }),
  ],
});
