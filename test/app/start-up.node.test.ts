import { build } from "esbuild";
import { expect, it } from "vitest";
import { SPLIT_OPTIONS } from "../../src/cli/split.ts";
import { root } from "../support/server.ts";

const { metafile } = await build({
  ...SPLIT_OPTIONS,
  entryPoints: ["src/worker.ts"],
  absWorkingDir: root,
  metafile: true,
});

const sourcesOf = (outputs) =>
  [...outputs].flatMap(({ inputs }) => Object.keys(inputs).filter((path) => inputs[path].bytesInOutput));

const all = Object.values(metafile.outputs);
const loaded = new Set(all.filter(({ entryPoint }) => entryPoint === "src/worker.ts"));
for (const { imports } of loaded)
  for (const { path, kind } of imports) if (kind === "import-statement") loaded.add(metafile.outputs[path]);

it.each([
  "src/staff/",
  "src/api/",
  "src/backup/",
  "src/documents/",
  "src/db/schema/",
  "src/generated/nodemailer",
  "src/generated/formScript",
  "src/i18n/catalogues/fr",
  "node_modules/drizzle-orm/",
  "node_modules/fontkit/",
  "node_modules/@libsql/",
])("a new isolate does not load %s", (start) => {
  const found = (outputs) => sourcesOf(outputs).filter((path) => path.startsWith(start));
  expect(found(all)).not.toEqual([]);
  expect(found(loaded)).toEqual([]);
});

it("the Worker has none of zod's languages but English", () => {
  expect(sourcesOf(all).filter((path) => path.includes("zod/v4/locales/"))).toEqual([
    "node_modules/zod/v4/locales/en.js",
  ]);
});
