import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

const script = join(import.meta.dirname, "../../node_modules/typescript/bin/tsc");

/** Runs the compiler in a folder, and gives one entry for each error. */
export async function typeErrors(cwd: string, ...args: string[]): Promise<string[]> {
  const { stdout } = await promisify(execFile)(process.execPath, [script, "--pretty", "false", ...args], {
    cwd,
  }).catch((error) => (error.stdout ? error : Promise.reject(error)));
  return stdout.split(/\n(?! )/).filter(Boolean);
}
