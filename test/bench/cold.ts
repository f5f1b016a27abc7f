import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { projectFiles } from "../../src/cli/scaffold.ts";
import { bundle, config, root, secrets } from "../support/server.ts";
import { cpuOfProcess } from "./cpu.ts";
import { median } from "./rounds.ts";

const STARTS = 31;
const workerd = createRequire(import.meta.url)("workerd").default;

/** A Worker by itself in workerd: no simulator of miniflare's shares its process. */
function configure(folder: string, name: string, modules): string {
  mkdirSync(join(folder, name));
  const embedded = modules.map(({ path, contents }) => {
    const file = basename(path);
    writeFileSync(join(folder, name, file), contents);
    return `(name = "${file}", esModule = embed "${name}/${file}")`;
  });
  const bindings = Object.entries(secrets).map(([key, text]) => `(name = "${key}", text = "${text}")`);
  const path = join(folder, `${name}.capnp`);
  writeFileSync(
    path,
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (
        modules = [${embedded}],
        compatibilityDate = "${config.compatibility_date}", bindings = [${bindings}]))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
  );
  // Given as text, it would be compiled and each module's file read on every start, and that would count.
  const encoded = join(folder, `${name}.bin`);
  writeFileSync(encoded, execFileSync(workerd, ["compile", "--config-only", path], { maxBuffer: Infinity }));
  return encoded;
}

/** The CPU of a new process until it listens, then for its first page, then for its first check. */
async function visit(path: string, page: string | undefined) {
  const child = spawn(workerd, ["serve", "--binary", path, "--control-fd=3"], {
    stdio: ["ignore", "ignore", "inherit", "pipe"],
  });
  try {
    const [line] = await once(child.stdio[3], "data");
    const origin = `http://127.0.0.1:${JSON.parse(line).port}`;
    const marks = [cpuOfProcess(child.pid)];
    const body = new URLSearchParams({ _lang: "en-GB", _field: "email", email: "zoe@" });
    const steps = [
      [page, {}, 'name="email"'],
      [`${page}/check`, { method: "POST", body }, 'data-state="error"'],
    ];
    for (const [address, init, expected] of page ? steps : []) {
      const headers = { origin, "accept-language": "en-GB,en;q=0.9", "accept-encoding": "identity" };
      const text = await (await fetch(origin + address, { ...init, headers })).text();
      if (!text.includes(expected)) throw new Error(`${address} gave: ${text.slice(0, 500)}`);
      marks.push(cpuOfProcess(child.pid));
    }
    return { startUp: marks[0], firstPage: marks[1] - marks[0], firstCheck: marks[2] - marks[1] };
  } finally {
    child.kill("SIGKILL");
    await once(child, "exit");
  }
}

/** What `init` writes for the same form, over the built package. */
function newProject(folder: string): string {
  for (const [path, text] of Object.entries(projectFiles("bench", "booking"))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/formwright"));
  symlinkSync(join(root, "node_modules/zod"), join(folder, "node_modules/zod"));
  return join(folder, "src/worker.ts");
}

export async function measureColdVisit() {
  const folder = mkdtempSync(join(tmpdir(), "formwright-cold-"));
  const contestants = {
    floor: ["test/bench/contestants/floor.ts"],
    recipe: ["test/bench/contestants/recipe-page.tsx", "/form"],
    shipped: ["src/worker.ts", "/f/booking"],
    unsplit: ["src/worker.ts", "/f/booking"],
    init: [newProject(folder), "/f/booking"],
  };
  const samples = {};
  try {
    const paths = {};
    for (const [name, [entry]] of Object.entries(contestants))
      paths[name] = configure(folder, name, await bundle(entry, name !== "unsplit"));
    for (let start = 0; start < STARTS; start++) {
      for (const [name, [, page]] of Object.entries(contestants))
        samples[name] = [...(samples[name] ?? []), await visit(paths[name], page)];
    }
  } finally {
    rmSync(folder, { recursive: true });
  }

  const middle = (name: string, part: string) => median(samples[name].map((sample) => sample[part]));
  const rows = ["recipe", "shipped", "unsplit", "init"].map((name) => {
    const startUp = middle(name, "startUp") - middle("floor", "startUp");
    const [firstPage, firstCheck] = [middle(name, "firstPage"), middle(name, "firstCheck")];
    return [name, { startUp, firstPage, firstCheck, together: startUp + firstPage + firstCheck }];
  });
  const coldMs = Object.fromEntries(rows);
  const over = (name: string) => coldMs[name].together / coldMs.recipe.together;
  return { coldMs, coldVisit: over("shipped"), coldVisitOfInit: over("init") };
}
