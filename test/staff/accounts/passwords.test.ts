import { afterEach, expect, test, vi } from "vitest";
import { hashPassword, verifyPassword } from "../../../src/staff/accounts/passwords.ts";

afterEach(() => vi.restoreAllMocks());

test("a hash has its own salt and its parameters beside it", async () => {
  const [one, other] = [await hashPassword("café au lait"), await hashPassword("café au lait")];
  expect(one).toMatch(/^pbkdf2-sha256\$100000\$[\w+/=]{24}\$[\w+/=]{44}$/);
  expect(other).not.toBe(one);
  expect(await verifyPassword("cafe\u0301 au lait", one)).toBe(true);
  expect(await verifyPassword("café au lait ", one)).toBe(false);
});

test("a hash is checked with the parameters that it was made with", async () => {
  // The published PBKDF2-HMAC-SHA256 vector for "password", "salt" and 4,096 rounds.
  const stored = "pbkdf2-sha256$4096$c2FsdA==$xeR41ZKIyEGqUw22hFxMjZYok6ABzk4RpJY4c6qYE0o=";
  expect(await verifyPassword("password", stored)).toBe(true);
});

test("an unknown user costs the same hashing", async () => {
  const deriveBits = vi.spyOn(crypto.subtle, "deriveBits");
  expect(await verifyPassword("anything", undefined)).toBe(false);
  expect(deriveBits.mock.calls.map(([{ iterations }]) => iterations)).toEqual([100_000]);
});
