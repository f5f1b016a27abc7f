import { unavailable } from "../http/failures.ts";
import type { Bindings } from "./bindings.ts";
import { within } from "./deadline.ts";

export interface FileStore {
  put(key: string, file: Blob): Promise<void>;
  get(key: string): Promise<ReadableStream | undefined>;
  /** Keys that do not exist are ignored. */
  delete(keys: readonly string[]): Promise<void>;
}

const timeoutMs = 20_000;
const keysPerR2Delete = 1000;

function overKv(namespace: KVNamespace): FileStore {
  return {
    put: (key, file) => namespace.put(key, file.stream()),
    get: async (key) => (await namespace.get(key, "stream")) ?? undefined,
    async delete(keys) {
      await Promise.all(keys.map((key) => namespace.delete(key)));
    },
  };
}

function overR2(bucket: R2Bucket): FileStore {
  return {
    async put(key, file) {
      await bucket.put(key, file);
    },
    get: async (key) => (await bucket.get(key))?.body,
    async delete(keys) {
      for (let start = 0; start < keys.length; start += keysPerR2Delete) {
        await bucket.delete(keys.slice(start, start + keysPerR2Delete));
      }
    },
  };
}

/** The uploads, in KV or R2. A missing binding fails only on use, so an app without uploads needs none. */
export function fileStore({ FILES }: Pick<Bindings, "FILES">): FileStore {
  async function attempt<T>(work: (store: FileStore) => Promise<T>): Promise<T> {
    if (!FILES) {
      throw new Error(
        "There is no file store. Bind a KV namespace or an R2 bucket as FILES in wrangler.toml.",
      );
    }
    const store = "head" in FILES ? overR2(FILES) : overKv(FILES);
    const late = () => new Error(`The file store did not answer within ${timeoutMs} ms`);
    return within(timeoutMs, late, () => work(store)).catch((error) => {
      throw unavailable(error);
    });
  }

  return {
    put: (key, file) => attempt((store) => store.put(key, file)),
    get: (key) => attempt((store) => store.get(key)),
    async delete(keys) {
      if (keys.length > 0) await attempt((store) => store.delete(keys));
    },
  };
}
