import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";

/** What the project's own code threw as the Worker loaded, and the sources as they were then. */
export interface Mistake {
  readonly message: string;
  readonly sources: string;
}

const SOURCE = /\.(?:[cm]?[jt]sx?|jsonc?|toml)$/;
const THROWN = /\[ERROR\] service core:user:\S+ Uncaught (?:Error: )?(.+)/;
const BLAMES_RUNTIME = "The Workers runtime failed to start";

/** A text that changes when a source is saved. A recursive `fs.watch` would walk node_modules on Linux. */
function stampOf(folder: string): string {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
      .map((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return stampOf(path);
        return SOURCE.test(path) ? `${path} ${statSync(path, { throwIfNoEntry: false })?.mtimeMs}\n` : "";
      })
      .join("");
  } catch {
    // A folder may be unreadable, or gone since it was listed.
    return "";
  }
}

/** Passes wrangler's errors on, up to where it blames its runtime for a mistake. Gives that mistake. */
export async function relayErrors(errors: Readable): Promise<Mistake | undefined> {
  let mistake: Mistake | undefined;
  let fatal = false;
  for await (const line of createInterface({ input: errors })) {
    const message = THROWN.exec(stripVTControlCharacters(line))?.[1];
    if (message) mistake = { message, sources: stampOf(".") };
    fatal = !message && (fatal || (mistake !== undefined && line.includes(BLAMES_RUNTIME)));
    if (!fatal) console.error(line);
  }
  return fatal ? mistake : undefined;
}

/** Waits until a source has been saved since the mistake, or until `stop`. */
export async function nextSave({ sources }: Mistake, stop: AbortSignal): Promise<void> {
  while (!stop.aborted && stampOf(".") === sources) await sleep(250);
}
