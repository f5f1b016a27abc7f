import { expect, test } from "vitest";
import { registration } from "../../src/forms/registration.ts";
import { accepted, messages } from "../engine/support.ts";

const options = { skipStoredRules: true };
const least = { name: "Al", email: "al@example.com", username: "al_1", track: "lab", terms: true };

test.each([
  [{ username: "हिन्दी-٣" }, {}],
  [{ username: "𠮷".repeat(20) }, {}],
  [{ username: "al" }, { username: "“Username” needs at least 3 characters" }],
  [{ username: "al.1" }, { username: "“Username” cannot contain “.”" }],
  [{ name: "a".repeat(81) }, { name: "“Full name” can have at most 80 characters. Remove 1" }],
  [{ born: "2999-01-01" }, { born: "Your date of birth cannot be in the future" }],
  [{ invoice: true }, { company: "Fill in “Company”" }],
  [{ notes: "a".repeat(501) }, { notes: "“Notes” can have at most 500 characters. Remove 1" }],
  [{ terms: false }, { terms: "Accept the terms to register" }],
])("registration %#", async (changes, expected) => {
  expect(await messages(registration, { ...least, ...changes }, options)).toEqual(expected);
});

test("a company is kept only with an invoice", async () => {
  const values = await accepted(registration, { ...least, company: "Acme" }, options);
  expect(values).toEqual({ ...least, diet: [], invoice: false });
});
