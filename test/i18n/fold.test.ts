import { expect, test } from "vitest";
import { uniqueKey } from "../../src/index.ts";

test.each([
  ["ada l", [" Ada  L ", "ＡＤＡ\u00a0L", "a\u200bda l"]],
  ["öl", ["Öl", "O\u0308L"]],
  ["strasse", ["Straße", "STRAẞE", "STRASSE"]],
  ["οδοσ", ["ΟΔΟΣ", "οδος"]],
  ["ol", ["Ol"]],
])("%s is the key of %j", (key, spellings) => {
  expect(spellings.map(uniqueKey)).toEqual(spellings.map(() => key));
});
