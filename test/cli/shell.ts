import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll, vi } from "vitest";

export const checkout = join(import.meta.dirname, "../..");

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "formwright ")));
const running = new Set<() => Promise<unknown>>();
afterAll(async () => {
  await Promise.all([...running].map((stop) => stop()));
  rmSync(scratch, { recursive: true, force: true });
});

/** A new folder outside the checkout, with a space in its path, holding the given files. */
export function folderWith(files: Record<string, string> = {}): string {
  const folder = mkdtempSync(join(scratch, "folder-"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** A newcomer's shell: the machine's own Node, none of our tools, and no Cloudflare account. */
function plainEnvironment(): NodeJS.ProcessEnv {
  const ours =
    /^(npm_(package|lifecycle|command|execpath|config_local_prefix)|CLOUDFLARE_|CF_|WRANGLER_|VITEST|NODE_ENV$|CI$|FORCE_COLOR$)/;
  const folders = (process.env.PATH ?? "").split(delimiter);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    PATH: folders.filter((folder) => !folder.endsWith(join("node_modules", ".bin"))).join(delimiter),
    NO_COLOR: "1",
    XDG_CONFIG_HOME: join(scratch, "config"),
    CLOUDFLARE_CF_FETCH_ENABLED: "false",
    WRANGLER_HIDE_BANNER: "true",
    WRANGLER_SEND_ERROR_REPORTS: "false",
    WRANGLER_SEND_METRICS: "false",
    npm_config_audit: "false",
    npm_config_prefer_offline: "true",
  };
}

export type Outcome = { status: number | null; output: string };
export type Job = {
  child: ChildProcess;
  /** Settles once the command, and all that shares its output, has ended. */
  done: Promise<Outcome>;
  /** Waits for the output to match, and gives the match. */
  printed(pattern: RegExp): Promise<string>;
  stop(signal?: NodeJS.Signals): Promise<Outcome>;
};

export function launch(cwd: string, [command = "", ...args]: string[], env: NodeJS.ProcessEnv = {}): Job {
  const child = spawn(command, args, {
    cwd,
    env: { ...plainEnvironment(), ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  const done = once(child, "close").then(([status]) => ({ status, output }));
  const stop = (signal?: NodeJS.Signals) => {
    child.kill(signal);
    return done;
  };
  running.add(stop);

  async function printed(pattern: RegExp): Promise<string> {
    const settled = () => pattern.test(output) || child.exitCode !== null;
    await vi.waitUntil(settled, { timeout: 180_000 }).catch(() => {});
    const match = pattern.exec(output);
    if (!match) throw new Error(`${command} ${args.join(" ")} did not print ${pattern}:\n${output}`);
    return match[0];
  }
  return { child, done, printed, stop };
}

/** Runs a command that must succeed, and gives its output. */
export async function run(cwd: string, command: string[], env?: NodeJS.ProcessEnv): Promise<string> {
  const { status, output } = await launch(cwd, command, env).done;
  if (status !== 0) throw new Error(`${command.join(" ")} ended with ${status}:\n${output}`);
  return output;
}
