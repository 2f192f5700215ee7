// Opening each small file of the corpus: the page's longest task, and the time until its first screen
// is complete when the page's thread is four times slower.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { longestTask } from "./longest-task.js";
import { withApp } from "./with-app.js";

const MOST_VERTICES = 200;
const SLOWDOWN = 4;
const COLORED = ".exhibit:has(.classes) .graph [data-color]";
const FIRST_SCREEN = ".screen:has([data-answer=yes]):has([data-bars]):has(.products) [data-row]";

function smallFiles(folder) {
  const rows = readFileSync(join(folder, "expected.tsv"), "utf8").trim().split("\n");
  const small = rows.map((row) => row.split("\t")).filter(([, vertices]) => vertices <= MOST_VERTICES);
  return small.map(([file]) => join(folder, file)).filter((file) => !file.endsWith(".td"));
}

/** The page's clock at the first frame after something has appeared. */
async function timeOfAppearing(page, selector) {
  const now = (selector) => document.querySelector(selector) && performance.now();
  await page.waitForFunction(now, selector, { polling: 20 });
  return page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => drawn(performance.now()))));
}

function summary(name, results, target) {
  const sorted = results.toSorted((one, other) => other.ms - one.ms);
  const named = ({ file, ms }) => `${ms.toFixed(0)} ms (${file.split("/").pop()})`;
  const over = sorted.filter(({ ms }) => ms > target).length;
  console.log(`  ${name}: median ${sorted[sorted.length >> 1].ms.toFixed(0)} ms, ${over} over ${target}`);
  console.log(`    the most: ${sorted.slice(0, 4).map(named).join(", ")}`);
}

await withApp(async (first, app) => {
  const browser = first.context().browser();
  /** Each measure gets a new visitor, with no saved graph and no compiled code. */
  async function visit(slowdown, use) {
    const page = await browser.newPage({ viewport: first.viewportSize() });
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    await page.goto(app, { waitUntil: "commit" });
    const result = await use(page, await timeOfAppearing(page, FIRST_SCREEN));
    await page.close();
    return result;
  }

  console.log("\nopening");
  const loads = [];
  for (let run = 1; run <= 7; run++)
    loads.push({ file: `run ${run}`, ms: await visit(SLOWDOWN, (_, ms) => ms) });
  summary("the app's own first screen, slowed", loads, 1500);

  if (!process.env.CHROMACUT_CORPUS) return console.log("  CHROMACUT_CORPUS names no folder of graphs");
  const [tasks, screens] = [[], []];
  for (const file of smallFiles(process.env.CHROMACUT_CORPUS)) {
    const open = async (page) => {
      const start = await page.evaluate(() => performance.now());
      await page.setInputFiles("input[type=file]", file);
      return (await timeOfAppearing(page, COLORED)) - start;
    };
    const traced = async (page) => {
      await page.waitForTimeout(300);
      return longestTask(page, () => open(page).then(() => page.waitForTimeout(300)));
    };
    tasks.push({ file, ms: (await visit(1, traced)).processor });
    screens.push({ file, ms: await visit(SLOWDOWN, open) });
  }
  summary(`the longest task on the processor, of ${tasks.length} files`, tasks, 50);
  summary("from the file to its coloring, slowed", screens, 1500);
});
