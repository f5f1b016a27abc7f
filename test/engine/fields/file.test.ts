import { expect, test } from "vitest";
import { field } from "../../../src/index.ts";
import { formOf, outcome, post } from "../support.ts";

const label = "Receipt";
const PDF = "%PDF-1.7\n";
const PNG = new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 13]);
const JPEG = new Uint8Array([0xff, 0xd8, 0xff, 0xe0, 0, 16, 0x4a, 0x46, 0x49, 0x46, 0, 1]);
const CAMERA_JPEG = new Uint8Array([0xff, 0xd8, 0xff, 0xe1, 0x12, 0x34, 0x45, 0x78, 0x69, 0x66, 0, 0]);
const accept = ["application/pdf", "image/jpeg", "image/png"];

test.each([
  [accept, PDF, "image/png", "application/pdf"],
  [accept, PNG, "", "image/png"],
  [accept, JPEG, "application/pdf", "image/jpeg"],
  [accept, CAMERA_JPEG, "image/jpeg", "image/jpeg"],
  [["image/*"], PNG, "image/png", "image/png"],
  [["text/csv"], "a,b\r\nö,2", "application/vnd.ms-excel", "text/csv"],
  [undefined, "<html><b>a</b>", "text/html", "text/plain"],
  [undefined, "BMW, 12 km", "text/plain", "text/plain"],
  [undefined, new Uint8Array([1, 2, 3, 7]), "image/png", "application/octet-stream"],
])("accepting %j, file %# gets its type from its content", async (types, content, claimed, type) => {
  const upload = new File([content], "scan", { type: claimed });
  const value = await outcome(field.file({ label, accept: types }), upload);
  expect(value.type).toBe(type);
  expect(await value.bytes()).toEqual(await upload.bytes());
});

test.each([
  [
    new File(["<html>"], "a.pdf", { type: "application/pdf" }),
    "“a.pdf” is not an accepted kind of file. Choose PDF, JPEG, or PNG",
  ],
  [new File([], "a.pdf"), "“a.pdf” is empty. Choose another file"],
  [new File([PDF.padEnd(1025)], "a.pdf"), "“a.pdf” is too large. Choose a file of at most 1 kB"],
  ["a.pdf", "Check “Receipt”: this entry cannot be accepted"],
  [undefined, "Attach a file for “Receipt”"],
])("refusal %#", async (upload, error) => {
  expect(await outcome(field.file({ label, accept, maxBytes: () => 1024 }), upload)).toEqual({ error });
});

test("text that happens to start like an image is not one", async () => {
  expect(
    await outcome(field.file({ label, accept: ["image/*"] }), new File(["BMW, 12 km"], "a.bmp")),
  ).toEqual({
    error: "“a.bmp” is not an accepted kind of file. Choose image",
  });
});

test("a file at the limit passes, under a name without a path", async () => {
  const value = await outcome(
    field.file({ label, maxBytes: 1024 }),
    new File([PDF.padEnd(1024)], "../報告.pdf"),
  );
  expect([value.name, value.size]).toEqual([".._報告.pdf", 1024]);
});

test.each([[""], [new File([], "")]])("an untouched control is no file", async (receipt) => {
  const { valid, values } = await post(formOf({ receipt: field.file({ label, required: false }) }), {
    receipt,
  });
  expect([valid, values.receipt]).toEqual([true, undefined]);
});
