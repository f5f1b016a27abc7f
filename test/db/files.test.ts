import { env } from "cloudflare:workers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fileStore } from "../../src/db/files.ts";
import { summariseError } from "../../src/http/failures.ts";

const bindings = env as { FILES: KVNamespace; BUCKET: R2Bucket };
const outage = { status: 503, code: "notice.unavailable" };
const text = (stream?: ReadableStream) => stream && new Response(stream).text();
const digest = async (bytes: ArrayBuffer) => new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));

describe.each([
  { name: "KV", FILES: bindings.FILES },
  { name: "R2", FILES: bindings.BUCKET },
])("in $name", ({ FILES }) => {
  const files = fileStore({ FILES });
  const answering = (reply: () => Promise<never>) =>
    fileStore({ FILES: new Proxy(FILES, { get: () => reply }) });

  test.each([0, 256, 10 * 1024 * 1024])("a file of %i bytes comes back intact", async (size) => {
    const bytes = new Uint8Array(size).map((_, index) => index);
    await files.put(`sized/${size}`, new File([bytes], "報告.pdf"));
    const stream = await files.get(`sized/${size}`);
    expect(stream).toBeInstanceOf(ReadableStream);
    expect(await digest(await new Response(stream).arrayBuffer())).toEqual(await digest(bytes.buffer));
  });

  test("a second put replaces the first", async () => {
    await files.put("twice", new Blob(["first"]));
    await files.put("twice", new Blob(["second"]));
    expect(await text(await files.get("twice"))).toBe("second");
  });

  test("deleting takes the named files only, and ignores unknown keys", async () => {
    for (const key of ["a", "b", "c"]) await files.put(key, new Blob([key]));
    await files.delete(["a", "unknown", "c"]);
    const left = await Promise.all(["a", "b", "c"].map(async (key) => text(await files.get(key))));
    expect(left).toEqual([undefined, "b", undefined]);
  });

  test("a store that is down is unavailable", async () => {
    const down = answering(() => Promise.reject(new Error("Internal error")));
    await expect(down.put("a", new Blob(["a"]))).rejects.toMatchObject(outage);
    await expect(down.get("a")).rejects.toMatchObject(outage);
    await expect(down.delete(["a"])).rejects.toMatchObject(outage);
  });

  test("a silent store is given up on", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const silent = answering(() => new Promise(() => {}));
    const failure = silent.get("a").catch((error) => error);
    await vi.advanceTimersByTimeAsync(20_000);
    expect(await failure).toMatchObject(outage);
    expect(summariseError(await failure).message).toBe("The file store did not answer within 20000 ms");
  });
});

test("R2 deletes more keys than it takes in one call", async () => {
  const files = fileStore({ FILES: bindings.BUCKET });
  const kept = ["many/0", "many/999", "many/1000"];
  for (const key of kept) await files.put(key, new Blob([key]));
  await files.delete(Array.from({ length: 1001 }, (_, n) => `many/${n}`));
  expect((await bindings.BUCKET.list({ prefix: "many/" })).objects).toEqual([]);
});

test("a missing binding is named, but only when there is a file to handle", async () => {
  const files = fileStore({});
  await expect(files.delete([])).resolves.toBeUndefined();
  await expect(files.put("a", new Blob(["a"]))).rejects.toThrow(
    "There is no file store. Bind a KV namespace or an R2 bucket as FILES in wrangler.toml.",
  );
});
