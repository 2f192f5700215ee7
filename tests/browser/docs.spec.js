// Runs the fenced examples in docs/, and follows the links between the pages.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { cli, expect, test } from "./support/test.js";

const PAGES = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const read = (path) => readFileSync(path, "utf8");

const RUNNERS = {
  /** What follows a command is what it prints. */
  console(example, { folder }) {
    mkdirSync(folder, { recursive: true });
    const env = { PATH: dirname(process.env.CHROMACUT) + delimiter + process.env.PATH };
    for (const [, command, printed] of example.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm))
      expect(execFileSync("sh", ["-c", command], { cwd: folder, env, encoding: "utf8" })).toBe(printed);
  },
  /** A comment after an expression is its value. */
  js(example) {
    const checked = example.replace(/^(.+); \/\/ (.+)$/gm, "assert.deepEqual($1, $2);");
    expect(checked).not.toBe(example);
    execFileSync(process.execPath, ["--input-type=module"], {
      input: `import assert from "node:assert/strict";\n${checked}`,
    });
  },
  json: (example) => expect(cli(example, "solve").colorable).toBe(true),
  async html(example, { page, site }) {
    const located = example
      .replace(/src="(chromacut\.js|index\.html)/g, 'src="dist/$1')
      .replace('src="reveal.js', 'src="node_modules/reveal.js/dist/reveal.js');
    await page.goto(site.add(`<!doctype html><meta charset="utf-8">${located}`));
    const scope = example.includes("<iframe") ? page.frameLocator("iframe") : page;
    await expect(scope.locator(".narration, .lesson")).toHaveCount(
      example.match(/<chroma-cut|<iframe/g).length,
    );
    await expect(scope.getByRole("alert")).toHaveCount(0);
  },
  async url(example, { page, open }) {
    for (const link of example.trim().split("\n")) {
      await page.goto("about:blank");
      await open(link);
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
  },
};

for (const path of PAGES) {
  for (const [index, [, language, example]] of [
    ...read(path).matchAll(/^```(\w*)\n(.*?)^```/gms),
  ].entries()) {
    if (language === "text") continue;
    test(`example ${index + 1} of ${path} works`, ({ page, site, open }, info) =>
      RUNNERS[language](example, { page, site, open, folder: info.outputDir }));
  }
}

test("every link between the pages arrives", () => {
  const anchors = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  for (const path of ["README.md", ...PAGES]) {
    for (const [link, file, anchor] of read(path).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(path), file) : path;
      expect(existsSync(target) && (!anchor || anchors(target).includes(anchor)), `${path}: ${link}`).toBe(
        true,
      );
    }
  }
});
