import { type ChildProcess, type StdioOptions, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The executable of a package that the project in the current folder has installed. */
export function installedBin(name: string, command: string = name): string | undefined {
  const require = createRequire(join(process.cwd(), "package.json"));
  const manifest = require.resolve
    .paths(name)
    ?.map((folder) => join(folder, name, "package.json"))
    .find((path) => existsSync(path));
  if (!manifest) return undefined;
  const { bin } = require(manifest);
  const path = join(dirname(manifest), typeof bin === "string" ? bin : bin[command]);
  return existsSync(path) ? path : undefined;
}

/** Starts the project's own wrangler, on the project's own Node if it has one: wrangler needs Node 22. */
export function wrangler(args: string[], stdio: StdioOptions, env: NodeJS.ProcessEnv = {}): ChildProcess {
  const script = installedBin("wrangler");
  if (!script) {
    throw new Error("wrangler is not installed here. Run `npm install` in the project's folder first.");
  }
  return spawn(installedBin("node") ?? process.execPath, [script, ...args], {
    stdio,
    // The banner looks for a newer wrangler on the network.
    env: { WRANGLER_SEND_METRICS: "false", WRANGLER_HIDE_BANNER: "true", ...process.env, ...env },
  });
}
