import { expect, test } from "vitest";
import { download } from "../../src/index.ts";

test.each([
  ["claim.pdf", "attachment; filename=claim.pdf"],
  ["my claim.pdf", 'attachment; filename="my claim.pdf"'],
  ["reçu.pdf", "attachment; filename=recu.pdf; filename*=UTF-8''re%C3%A7u.pdf"],
  ['報告 "1".pdf', `attachment; filename="__ _1_.pdf"; filename*=UTF-8''%E5%A0%B1%E5%91%8A%20%221%22.pdf`],
  ["a\r\nb.pdf", "attachment; filename=a__b.pdf"],
  ["../a\\b.pdf", "attachment; filename=.._a_b.pdf"],
  ["a\u202efdp.exe", "attachment; filename=a_fdp.exe"],
  ["a\ud800.pdf", "attachment; filename=a_.pdf; filename*=UTF-8''a%EF%BF%BD.pdf"],
  [" ", "attachment; filename=download"],
])("the name %j", (filename, header) => {
  expect(download("", { filename }).headers.get("content-disposition")).toBe(header);
});

test("a download is private, and its type is not guessed", () => {
  const { headers } = download("a", { filename: "a.txt", type: "text/plain", inline: true });
  expect(Object.fromEntries(headers)).toEqual({
    "cache-control": "private, no-store",
    "content-disposition": "inline; filename=a.txt",
    "content-type": "text/plain",
    "x-content-type-options": "nosniff",
  });
});

const bytes = new Uint8Array([0, 255, 13, 10]);

test.each([
  ["bytes", () => bytes, "application/octet-stream"],
  ["a stream", () => new Blob([bytes]).stream(), "application/octet-stream"],
  ["a blob", () => new Blob([bytes], { type: "image/png" }), "image/png"],
])("%s arrive intact", async (_, body, type) => {
  const response = download(body(), { filename: "a" });
  expect([await response.bytes(), response.headers.get("content-type")]).toEqual([bytes, type]);
});
