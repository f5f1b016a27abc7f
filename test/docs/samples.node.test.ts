import { expect, it } from "vitest";
import { typeErrors } from "../package/typescript.ts";
import { blocksOf, pages, sampleProject } from "./manual.ts";

it("compiles every sample of the manual as a module of its own", { timeout: 180_000 }, async () => {
  const samples = pages.flatMap((page) =>
    blocksOf(page, "ts", "tsx").map(({ language, code, line }) => [
      `${page.replace("/", "-")}-${line}.${language}`,
      // An error then has the line number of the page.
      "\n".repeat(line - 1) + code,
    ]),
  );
  const mistake = 'import { field } from "formwright";\nfield.txt({ label: "Name" });\n';
  const errors = await typeErrors(sampleProject({ ...Object.fromEntries(samples), "mistake.ts": mistake }));

  expect(samples.length).toBeGreaterThan(20);
  expect(errors).toEqual([expect.stringMatching(/^mistake\.ts\(2,7\).*'txt' does not exist/)]);
});
