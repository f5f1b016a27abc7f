import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { npm } from "./run.ts";

type Versions = Record<string, string>;
type Manifest = {
  version: string;
  files: string[];
  allowScripts: Record<string, boolean>;
  dependencies: Versions;
  devDependencies: Versions;
  peerDependencies: Versions;
};

const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The folder of the Formwright that is running, be it installed or a checkout. */
export const packageRoot: string = dirname(createRequire(import.meta.url).resolve("formwright/package.json"));
export const manifest: Manifest = readManifest(packageRoot);

/** How the project that installed this copy asked for it. npx keeps such a project in its cache. */
function installedAs(): { spec: string; from: string } | undefined {
  const from = resolve(packageRoot, "../..");
  if (basename(dirname(packageRoot)) !== "node_modules" || !existsSync(join(from, "package.json"))) return;
  const { dependencies, devDependencies } = readManifest(from);
  const spec = { ...devDependencies, ...dependencies }.formwright;
  return spec ? { spec, from } : undefined;
}

/** Packs a copy without scripts, because npm 10 runs `prepare` whatever it is told. */
async function packInto(folder: string): Promise<string> {
  if (!existsSync(join(packageRoot, "dist"))) throw new Error(`Run \`npm install\` in ${packageRoot} first.`);
  const tarball = `formwright-${manifest.version}.tgz`;
  const copy = mkdtempSync(join(tmpdir(), "formwright-"));
  try {
    for (const path of [...manifest.files, "LICENSE", "README.md"]) {
      cpSync(join(packageRoot, path), join(copy, path), { recursive: true });
    }
    writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }, null, 2));
    if ((await npm("pack --silent", { cwd: copy })) !== 0) throw new Error("Formwright could not be packed.");
    mkdirSync(folder, { recursive: true });
    cpSync(join(copy, tarball), join(folder, tarball), { force: false, errorOnExist: true });
    return join(folder, tarball);
  } finally {
    rmSync(copy, { recursive: true });
  }
}

/**
 * The dependency by which a new project gets this very Formwright. Where its origin is unknown or gone (a
 * global install, a checkout, a deleted tarball), the project gets a tarball of its own in vendor/.
 */
export async function dependencyFor(project: string): Promise<string> {
  const installed = installedAs();
  if (installed && !installed.spec.startsWith("file:")) return installed.spec;
  const original = installed && resolve(installed.from, installed.spec.slice("file:".length));
  const tarball = original && existsSync(original) ? original : await packInto(join(project, "vendor"));
  return `file:${relative(project, tarball).replaceAll(sep, "/")}`;
}
