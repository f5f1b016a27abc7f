import * as z from "zod";
import { downloadPdf, responseLookup } from "../app.ts";
import { defineForm, field, problem, sum } from "../index.ts";
import { translations } from "./expenses.translations.ts";
import { iban } from "./iban.ts";
import { registration } from "./registration.ts";

const findRegistration = responseLookup(registration, "username");

export const expenses = defineForm({
  slug: "expenses",
  title: "Travel expense claim",
  description: "Claim back what you spent on travelling to the workshop.",
  submitLabel: "Send the claim",
  confirmation: "Thank you. We have received your claim.",
  translations,
  fields: {
    username: field.text({
      section: "About you",
      label: "Username",
      hint: "The one you registered with",
      autocomplete: "username",
      attributes: { autocapitalize: "none", spellcheck: "false" },
    }),
    allowance: field.money({ label: "Allowance", hint: "Depends on your track", currency: "EUR" }),
    reference: field.formatted({ label: "Reference", required: false, patterns: ["AA-9999", "9999-9999"] }),
    iban: iban({ label: "IBAN", hint: "The account that we should pay into" }),
    items: field.rows({
      section: "Your costs",
      label: "Expenses",
      rowLabel: "Expense",
      min: 1,
      max: 20,
      fields: {
        date: field.date({ label: "Date", max: ({ today }) => today }),
        description: field.text({ label: "Description", schema: z.string().max(500) }),
        amount: field.money({ label: "Amount in euros", currency: "EUR", above: 0 }),
      },
    }),
    total: field.money({ label: "Total", currency: "EUR" }),
    receipt: field.file({
      label: "Receipt",
      required: false,
      accept: ["application/pdf", "image/jpeg", "image/png"],
      maxBytes: 10 * 1024 * 1024,
    }),
  },
  rules: (rule) => [
    rule.exists("username", { find: findRegistration, message: "Nobody has registered with this username" }),
    rule.compute("allowance", ["username"], async ({ username }, request) => {
      const registered = await findRegistration(request, username);
      return registered && (registered.track === "online" ? "200" : "2000");
    }),
    rule.compute("total", ["items.amount"], ({ items }) => sum(items.map(({ amount }) => amount))),
    rule.check(
      ["total", "allowance"],
      ({ total, allowance }) =>
        Number(total) <= Number(allowance) ||
        problem("The total is more than your allowance of {allowance, number, ::currency/EUR}", {
          allowance,
        }),
    ),
  ],
  actions: {
    preview: {
      label: "Preview as PDF",
      run: (context) => downloadPdf(context, { filename: "expense-claim.pdf" }),
    },
    clear: { label: "Clear the form", immediate: true },
  },
});
