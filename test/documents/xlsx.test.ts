import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { xlsxStream } from "../../src/documents/xlsx.ts";
import { bytesOf, date, dateTime, number, sheetOf, time } from "./sheets.ts";

async function workbook(rows, overrides?) {
  const files = unzipSync(await bytesOf(xlsxStream(sheetOf(rows, overrides))));
  return (path = "worksheets/sheet1") => strFromU8(files[`xl/${path}.xml`]);
}

/** Each cell by address: a string for text, a number for the rest. */
function cellsOf(xml) {
  const cells = xml.matchAll(/<c r="(\w+)"[^>]*>(?:<v>(.*?)<\/v>|<is><t[^>]*>(.*?)<\/t>)/gs);
  return Object.fromEntries([...cells].map(([, address, value, text]) => [address, text ?? Number(value)]));
}

test.each([
  ["00123", "00123"],
  ["=1+1", "=1+1"],
  ['<b> & "c"', "&lt;b&gt; &amp; &quot;c&quot;"],
  ["a\0b\rc\uFFFF", "a_x0000_b_x000D_c_xFFFF_"],
  ["_x0041_x0042_", "_x005F_x0041_x005F_x0042_"],
  ["half \uD83D", "half \uFFFD"],
  [null, undefined],
  [number("-1234.50"), -1234.5],
  [number("999999999999999"), 999999999999999],
  [number("1234567890123.4500"), 1234567890123.45],
  [number("1234567890123456"), "1234567890123456"],
  [number("0.1234567890123456"), "0.1234567890123456"],
  [date("2002-02-01"), 37288],
  [date("1900-03-01"), 61],
  [date("1900-02-28"), "1900-02-28"],
  [date("1815-12-10"), "1815-12-10"],
  [date("9999-12-31"), 2958465],
  [date("soon"), "soon"],
  [time("00:00"), 0],
  [time("18:00"), 0.75],
  [dateTime("2002-02-01T06:00:00"), 37288.25],
])("stores %j as %j", async (cell, stored) => {
  expect(cellsOf((await workbook([[cell]]))()).A2).toBe(stored);
});

test("has a frozen header even without rows", async () => {
  const xml = (await workbook([]))();
  expect(cellsOf(xml)).toEqual({ A1: "Answer" });
  expect(xml).toMatch(/<pane ySplit="1"[^>]* state="frozen"/);
});

test("fits columns to their content, within bounds", async () => {
  const file = await workbook([["a", "b".repeat(25), "c".repeat(500)]], { columns: ["A", "B", "C"] });
  expect([...file().matchAll(/ width="(\d+)"/g)].map(([, width]) => width)).toEqual(["12", "27", "62"]);
});

test.each([
  ["en-US", 'mm"/"dd"/"yyyy h:mm AM/PM'],
  ["de", 'dd"."mm"."yyyy hh:mm'],
  ["ja", 'yyyy"/"mm"/"dd hh:mm'],
])("shows dates in %s as %s", async (locale, format) => {
  expect((await workbook([], { locale }))("styles").replaceAll("&quot;", '"')).toContain(`"${format}"`);
});

test.each([
  ["Q&A: who/what?", "Q&amp;A who what"],
  ["'quoted'", "quoted"],
  ["[*]", "Sheet"],
  ["History", "History (1)"],
  [`${"a".repeat(30)}😀`, "a".repeat(30)],
])("names the tab of %j %j", async (name, tab) => {
  expect((await workbook([], { name }))("workbook")).toContain(`<sheet name="${tab}"`);
});

test("continues text that is too long for a cell right of the last column", async () => {
  const text = `a${"😀".repeat(40_000)}`;
  const full = "b".repeat(32_767);
  const cells = cellsOf((await workbook([[text, full]], { columns: ["A", "B"] }))());
  expect(cells.B2).toBe(full);
  expect([cells.A2, cells.C2, cells.D2].every(({ length }) => length <= 32_767)).toBe(true);
  expect(cells.A2.replace(/ \[→ C2\]$/, "") + cells.C2.replace(/ \[→ D2\]$/, "") + cells.D2).toBe(text);
});

test("continues on a second worksheet after Excel's last row", { timeout: 60_000 }, async () => {
  async function* pages() {
    for (let page = 0; page < 512; page++) yield Array(page === 0 ? 2046 : 2048).fill([null]);
    yield [["last"], ["one more"]];
  }
  const file = await workbook([], { name: "n".repeat(40), pages: pages() });
  expect(cellsOf(file())).toEqual({ A1: "Answer", A1048576: "last" });
  expect(cellsOf(file("worksheets/sheet2"))).toEqual({ A1: "Answer", A2: "one more" });
  expect(file("workbook")).toContain(`<sheet name="${"n".repeat(27)} (2)"`);
});

test("fills Excel's last column and refuses one more", async () => {
  const columns = Array(16_384).fill("A");
  expect((await workbook([], { columns }))()).toContain('<c r="XFD1"');
  await expect(workbook([], { columns: [...columns, "B"] })).rejects.toThrow("at most 16384 columns");
});
