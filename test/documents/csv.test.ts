import { expect, test } from "vitest";
import { csvStream } from "../../src/documents/csv.ts";
import { bytesOf, date, dateTime, number, sheetOf, time } from "./sheets.ts";

async function csv(rows, columns) {
  const bytes = await bytesOf(csvStream(sheetOf(rows, { columns })));
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

test.each([
  [null, ""],
  ["Zoë 日本", "Zoë 日本"],
  ["a,b", '"a,b"'],
  ["a;=1+1", '"a;=1+1"'],
  ['say "hi"', '"say ""hi"""'],
  ["one\ntwo", '"one\ntwo"'],
  ["=1+1", "'=1+1"],
  ["+33612345678", "'+33612345678"],
  ["-5", "'-5"],
  ["@SUM(A1)", "'@SUM(A1)"],
  ["＝1+1", "'＝1+1"],
  ["  =1+1", "'  =1+1"],
  ["\t=1+1", `"'\t=1+1"`],
  ["a=b", "a=b"],
  [number("-1234.50"), "-1234.50"],
  [number("-1-1"), "'-1-1"],
  [date("2002-02-01"), "2002-02-01"],
  [time("14:30"), "14:30"],
  [dateTime("2002-02-01T14:30:00"), "2002-02-01 14:30:00"],
])("writes %j as %j", async (cell, field) => {
  expect(await csv([[cell, "end"]], ["A", "B"])).toBe(`\uFEFFA,B\r\n${field},end\r\n`);
});

test("keeps a header that starts like a formula as text", async () => {
  expect(await csv([], ["=A1", "+1, or not"])).toBe(`\uFEFF'=A1,"'+1, or not"\r\n`);
});

test("keeps a row whose only cell is empty", async () => {
  expect(await csv([[null]], ["A"])).toBe('\uFEFFA\r\n""\r\n');
});
