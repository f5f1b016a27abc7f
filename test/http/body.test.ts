import { expect, test } from "vitest";
import { MAX_KEYS, MAX_TEXT_BYTES } from "../../src/http/body.ts";
import { poster, URLENCODED } from "./support.ts";

const MEGABYTE = 1024 * 1024;
const brief = (value) => value.size ?? value.slice(0, 20);
const summarise = (posted) => [...posted].map(([key, values]) => [key, ...values.slice(0, 2).map(brief)]);
const post = poster(summarise);
const postFiles = poster(summarise, MEGABYTE);
const tooLarge = (max) => [
  413,
  `That is too much to send at once: the limit is ${max}. Go back and shorten or remove something.`,
];

function multipart(value) {
  const body = new FormData();
  body.set("a", value);
  return body;
}

test.each([
  [
    "a=1&b=%C3%B6+x&a=2",
    [
      ["a", "1", "2"],
      ["b", "ö x"],
    ],
  ],
  [
    "a=%E0%A4%A&b=%",
    [
      ["a", "\ufffd%A"],
      ["b", "%"],
    ],
  ],
  ["__proto__=1", [["__proto__", "1"]]],
  ["", []],
])("%j is decoded", async (body, entries) => expect(await post(body)).toEqual([200, entries]));

test("text is limited, whether or not its length is declared", async () => {
  const full = "a=".padEnd(MAX_TEXT_BYTES, "x");
  const declared = { "content-type": URLENCODED, "content-length": String(MAX_TEXT_BYTES + 1) };
  expect(await post(full)).toEqual([200, [["a", "x".repeat(20)]]]);
  expect(await post(`${full}x`)).toEqual(tooLarge("512 kB"));
  expect(await post(`${full}x`, declared)).toEqual(tooLarge("512 kB"));
});

test("an endless body is cut off at the limit", async () => {
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(65_536)) });
  expect(await post(endless)).toEqual(tooLarge("512 kB"));
});

test("the number of keys is limited", async () => {
  expect(await post("a=&".repeat(MAX_KEYS))).toEqual([200, [["a", "", ""]]]);
  expect(await post("a=&".repeat(MAX_KEYS + 1))).toEqual([
    413,
    "The form has too many entries: the limit is 5,000.",
  ]);
});

test("room for files is not room for text, and a file a little too large reaches its field", async () => {
  const file = (size) => multipart(new File([new Uint8Array(size)], "a.bin"));
  expect(await postFiles(file(2 * MEGABYTE), {})).toEqual([200, [["a", 2 * MEGABYTE]]]);
  expect(await postFiles(file(17 * MEGABYTE), {})).toEqual(tooLarge("1 MB"));
  expect(await postFiles(multipart("x".repeat(MEGABYTE)), {})).toEqual(tooLarge("512 kB"));
  expect(await post(file(MEGABYTE), {})).toEqual(tooLarge("512 kB"));
});

const UNREADABLE = [400, "The form did not arrive whole. Go back and send it again."];
const WRONG_TYPE = [415, "Send the form as application/x-www-form-urlencoded or multipart/form-data."];
const CROSS_SITE = [
  403,
  "This form can only be sent from its own page. Open the form and send it from there.",
];

test.each([
  [{ "content-type": "multipart/form-data; boundary=b" }, UNREADABLE],
  [{ "content-type": "multipart/form-data" }, UNREADABLE],
  [{ "content-type": "application/json" }, WRONG_TYPE],
  [{ "content-type": "text/plain" }, WRONG_TYPE],
  [{ "content-type": URLENCODED, origin: "https://elsewhere.example" }, CROSS_SITE],
  [{ "content-type": URLENCODED, origin: "null", "sec-fetch-site": "cross-site" }, CROSS_SITE],
])("a cut-off body with %j", async (headers, expected) => {
  expect(await post('--b\r\nContent-Disposition: form-data; name="a"\r\n\r\nhal', headers)).toEqual(expected);
});
