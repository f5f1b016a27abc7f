import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";
import { FENCE, pages, read, root } from "./manual.ts";

const prose = (page: string) => read(page).replace(FENCE, "");

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page: string) {
  return [...prose(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function linksOf(page: string) {
  return [...prose(page).matchAll(/\]\(([^)\s]+)\)|<img src="([^"]+)"/g)]
    .map(([, link, image]) => link ?? image)
    .filter((link) => !/^[a-z]+:/.test(link));
}

function resolves(page: string, link: string) {
  const [path, anchor] = link.split("#");
  const target = path ? posix.join(posix.dirname(page), path) : page;
  return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

it.each(pages)("%s has no broken link", (page) => {
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

it("lists every page in the README", () => {
  expect([...linksOf("README.md"), "README.md"]).toEqual(expect.arrayContaining(pages));
});
