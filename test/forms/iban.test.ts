import { expect, test } from "vitest";
import { iban } from "../../src/forms/iban.ts";
import { formOf, outcome, post } from "../engine/support.ts";

const account = iban({ label: "IBAN" });
const SHAPE = { error: "Enter an IBAN like DE89 3704 0044 0532 0130 00" };
const CHECKSUM = { error: "Check this IBAN: a character is wrong or missing" };

test.each([
  ["de89 3704\u00a00044 0532 0130 00", "DE89370400440532013000"],
  ["FR14 2004 1010 0505 0001 3M02 606", "FR1420041010050500013M02606"],
  ["ES91 2100 0418 4502 0005 1332", "ES9121000418450200051332"],
  ["IBAN: DE89-3704-0044-0532-0130-00", "DE89370400440532013000"],
  ["\u202aiban DE89\u200b370400440532013000\u202c", "DE89370400440532013000"],
  ["NO9386011117947", "NO9386011117947"],
  ["DE89 3704 0044 0532 0130 01", CHECKSUM],
  ["DE89 3704 0044 0532 0130 0", CHECKSUM],
  ["DE89", SHAPE],
  ["0532013000", SHAPE],
])("%s", async (text, expected) => expect(await outcome(account, text)).toEqual(expected));

test("an IBAN is shown in groups of four", async () => {
  const { cells } = await post(formOf({ account }), { account: "es9121000418450200051332" });
  expect(cells.account.reading.text).toBe("ES91 2100 0418 4502 0005 1332");
});
