import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const parent = process.ppid;

/** Tells `listener` when this process is asked to end, in place of ending it. Gives the way to undo that. */
export function onStop(listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of SIGNALS) process.on(signal, listener);
  // npm signals the shell that runs its script, and Debian's sh dies without telling its child.
  const orphanWatch = setInterval(() => {
    if (process.env.npm_lifecycle_event && process.ppid !== parent) listener("SIGTERM");
  }, 200);
  return () => {
    clearInterval(orphanWatch);
    for (const signal of SIGNALS) process.off(signal, listener);
  };
}

/** The status that a shell gives a process which this signal ended. */
export function statusAfter(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** Waits for a child, passing on the signals that would otherwise end only this process. Gives its status. */
export async function supervise(child: ChildProcess): Promise<number> {
  // wrangler does not clean up after SIGHUP.
  const release = onStop((signal) => child.kill(signal === "SIGINT" ? signal : "SIGTERM"));
  try {
    const [code, signal] = (await once(child, "close")) as [number | null, NodeJS.Signals];
    return code ?? statusAfter(signal);
  } finally {
    release();
  }
}

/** Runs npm. Windows can only start it through a shell, so `command` must be a constant: put paths in `cwd`. */
export function npm(command: string, options: SpawnOptions): Promise<number> {
  return supervise(spawn(`npm ${command}`, { stdio: "inherit", ...options, shell: true }));
}
