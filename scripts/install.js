// Runs before `npm start`, `npm test` and the like, on whatever Node the machine has, with no dependencies.
// It installs them if need be. One is Node 24, which npm then finds first for the script that follows.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const packagesOf = (lockfile) =>
  existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")).packages : {};

function isInstalled() {
  const installed = packagesOf("node_modules/.package-lock.json");
  return Object.entries(packagesOf("package-lock.json")).every(
    ([path, { version, optional, devOptional }]) =>
      path === "" || optional || devOptional || installed[path]?.version === version,
  );
}

// Everything goes to stderr, because stdout belongs to the script that follows.
if (!isInstalled() || !existsSync("node_modules/node/bin/node")) {
  console.error("Installing dependencies...");
  const command = "npm install --include=dev --no-save --no-audit --no-fund --loglevel=error";
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  process.exitCode = status ?? 1;
}
