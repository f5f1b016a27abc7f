// Compiles the package to dist/, one module for each source file, so that a host's bundler can drop the rest.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import "./generate.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

// `npm install` runs this too, and must not fail on a type error in work under way. `npm test` checks types.
const tsc = ["node_modules/typescript/bin/tsc", "--noCheck", "--noEmit", "false", "--rootDir", "."];
for (const project of [["tsconfig.build.json", "--declaration"], ["src/cli"]]) {
  execFileSync(process.execPath, [...tsc, "--outDir", "dist", "--project", ...project], { stdio: "inherit" });
}
chmodSync("dist/src/cli/main.js", 0o755);
