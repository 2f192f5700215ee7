import { execFile } from "node:child_process";
import { cpSync, mkdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, expectStep } from "../browser/support/test.js";

/** The steps of the figure that every example has. */
export const STEPS = ["2", "3-extend", "3-project", "3"];

/** A folder of its own under examples/, where the tools find their npm packages. */
export function workshop(name) {
  const folder = resolve("examples/built", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const run = async (program, ...args) => {
    const running = promisify(execFile)(program, args, { cwd: folder, maxBuffer: 1e8 });
    // Marp waits for its input to end.
    running.child.stdin.end();
    return (await running).stdout;
  };
  return {
    run,
    path: (file) => resolve(folder, file),
    url: (file) => pathToFileURL(resolve(folder, file)).href,
    copy: (source, target = ".") => cpSync(source, resolve(folder, target), { recursive: true }),
    /** The text of each page, with single spaces. */
    async pages(pdf) {
      const pages = (await run("pdftotext", "-raw", pdf, "-")).split("\f").slice(0, -1);
      return pages.map((text) => text.replace(/\s+/g, " ").trim());
    },
  };
}

/** A copy of an example, with the script where its recipe puts it. */
export function example(host, name, script = "chromacut.js") {
  const shop = workshop(name);
  shop.copy(`examples/${host}`);
  shop.copy("dist/chromacut.js", script);
  return shop;
}

/** From the title slide, through the figure, to the last slide and back. */
export async function clickThrough(page, isOnLastSlide) {
  const figure = page.locator("chroma-cut");
  for (const step of STEPS) {
    await page.keyboard.press("ArrowRight");
    await expect(figure).toBeInViewport({ ratio: 0.99 });
    await expect(figure.locator("[data-row]").first()).toBeVisible();
    await expectStep(figure, step);
    expect(await isOnLastSlide()).toBe(false);
  }
  await page.keyboard.press("ArrowRight");
  await expect.poll(isOnLastSlide).toBe(true);
  for (const step of ["3", "3-project"]) {
    await page.keyboard.press("ArrowLeft");
    await expect.poll(isOnLastSlide).toBe(false);
    await expectStep(figure, step);
  }
}
