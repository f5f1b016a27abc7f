import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { hash, header, output, read, root, write } from "./output.js";

const folder = join(root, "static");
/** Stands for the address of another script until its hash is known. */
const ADDRESS = /@script\/(\w+)/g;
/** The scripts that others import, which get their names first. */
const IMPORTED = ["fields/summary.ts", "form.ts", "fields/upload.ts"];

/** A second htmx on a page would send every request twice, so the page's own htmx 4 wins. */
function htmxModule() {
  const library = readFileSync(fileURLToPath(import.meta.resolve("htmx.org/dist/htmx.js")), "utf8");
  return `const htmx = /^4\\./.test(window.htmx?.version) ? window.htmx : (() => { ${library}; return htmx; })();
window.htmx ??= htmx;
export default htmx;`;
}

/** Every page has the form script, so the others import it instead of holding a copy. */
const sharing = {
  name: "sharing",
  setup(build) {
    build.onResolve({ filter: /\/form\.ts$/ }, ({ kind }) =>
      kind === "entry-point" ? undefined : { path: "@script/form", external: true },
    );
    build.onResolve({ filter: /\.ts$/ }, ({ kind, path }) =>
      kind === "dynamic-import" ? { path: `@script/${basename(path, ".ts")}`, external: true } : undefined,
    );
    build.onResolve({ filter: /^htmx\.org$/ }, ({ path }) => ({ path, namespace: "htmx" }));
    build.onLoad({ filter: /./, namespace: "htmx" }, () => ({ contents: htmxModule() }));
  },
};

async function bundleScript(path) {
  const { build } = await import("esbuild");
  const options = { absWorkingDir: folder, bundle: true, format: "esm", write: false, plugins: [sharing] };
  // package.json says that modules have no side effects, which is true only of those that it publishes.
  const { outputFiles } = await build({ ...options, ignoreAnnotations: true, entryPoints: [`./${path}`] });
  return outputFiles[0].text;
}

function bundleStyle(path) {
  return read(join(folder, path)).replace(/^@import "(.+)";$/gm, (_, part) => bundleStyle(part));
}

// Terser's output gzips about 2% smaller than esbuild's.
async function minifyScript(source) {
  const { minify } = await import("terser");
  const compress = { passes: 2, unsafe_arrows: true, unsafe_methods: true };
  return (await minify(source, { module: true, ecma: 2022, compress })).code;
}

async function minifyStyle(source) {
  const { transform } = await import("esbuild");
  return (await transform(source, { loader: "css", minify: true, charset: "utf8" })).code;
}

const SCRIPT = {
  suffix: "Script",
  extension: "js",
  type: "text/javascript",
  bundle: bundleScript,
  minify: minifyScript,
};
const STYLE = {
  suffix: "Style",
  extension: "css",
  type: "text/css",
  bundle: bundleStyle,
  minify: minifyStyle,
};

/** Each entry is exported by its name: `fields/date-range.ts` as `dateRangeScript`. */
export async function generateAssets() {
  const ofFields = readdirSync(join(folder, "fields")).filter((name) => /\.(ts|css)$/.test(name));
  const paths = [
    ...new Set([
      ...IMPORTED,
      "form.css",
      "staff.ts",
      "staff.css",
      ...ofFields.map((name) => `fields/${name}`),
    ]),
  ];
  const entries = await Promise.all(
    paths.map(async (path) => {
      const kind = path.endsWith(".ts") ? SCRIPT : STYLE;
      return { ...kind, path, text: await kind.bundle(path) };
    }),
  );

  // Minifying takes a second or two, so it is skipped while the inputs and this script stay the same.
  const stamp = header(`static/ (${hash(JSON.stringify([entries, read(fileURLToPath(import.meta.url))]))})`);
  if (read(join(output, "assets.ts")).startsWith(stamp)) return;

  let module = `${stamp}import type { Asset } from "../http/assets.ts";\n`;
  const scripts = new Map();
  for (const { path, suffix, extension, type, text, minify } of entries) {
    const body = await minify(text.replace(ADDRESS, (_, stem) => `./${scripts.get(stem)}`)).catch((cause) => {
      throw new Error(`static/${path} does not parse: ${cause.message}`, { cause });
    });
    const [stem] = basename(path).split(".");
    const name = `${stem}.${hash(body)}.${extension}`;
    if (IMPORTED.includes(path)) scripts.set(stem, name);
    const id = stem.replace(/-(.)/g, (_, letter) => letter.toUpperCase()) + suffix;
    write(`${id}.ts`, `${header(`static/${path}`)}export const text: string = ${JSON.stringify(body)};\n`);
    const load = `async () => (await import("./${id}.ts")).text`;
    module += `export const ${id}: Asset = { name: "${name}", type: "${type}; charset=utf-8", body: ${load} };\n`;
  }
  write("assets.ts", module);
}
