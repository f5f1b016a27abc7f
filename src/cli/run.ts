import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";

/** Waits for a child, passing on the signals that would otherwise end only this process. Gives its status. */
export async function supervise(child: ChildProcess): Promise<number> {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  // wrangler cleans up after the first two only.
  const forward = (signal: NodeJS.Signals) => child.kill(signal === "SIGINT" ? signal : "SIGTERM");
  for (const signal of signals) process.on(signal, forward);

  // npm signals the shell that runs its script, and Debian's sh dies without telling its child.
  const parent = process.ppid;
  const orphanWatch = setInterval(() => {
    if (process.env.npm_lifecycle_event && process.ppid !== parent) forward("SIGTERM");
  }, 200);

  try {
    const [code, signal] = (await once(child, "close")) as [number | null, NodeJS.Signals];
    return code ?? 128 + constants.signals[signal];
  } finally {
    clearInterval(orphanWatch);
    for (const signal of signals) process.off(signal, forward);
  }
}

/** Runs npm. Windows can only start it through a shell, so `command` must be a constant: put paths in `cwd`. */
export function npm(command: string, options: SpawnOptions): Promise<number> {
  return supervise(spawn(`npm ${command}`, { stdio: "inherit", ...options, shell: true }));
}
