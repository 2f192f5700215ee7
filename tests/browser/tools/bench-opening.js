// Opening each small file of the corpus: the page's longest task, and the time until its first screen
// is complete when the page's thread is four times slower.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { longestTask } from "./longest-task.js";
import { withApp } from "./with-app.js";

const MOST_VERTICES = 200;
const SLOWDOWN = 4;
const [TASK_MS, SCREEN_MS] = [50, 1500];
const MOST_TRIES = 3;
/** The browser is busy with a new tab for a moment, before any page is in it. */
const NEW_TAB_MS = 700;
const COLORED = ".exhibit:has(.classes):not(:has(.awaited)) .graph [data-color]";
const FIRST_SCREEN = ".screen:has([data-answer=yes]):has([data-bars]):has(.products) [data-row]";

function smallFiles(folder) {
  const rows = readFileSync(join(folder, "expected.tsv"), "utf8").trim().split("\n");
  const small = rows.map((row) => row.split("\t")).filter(([, vertices]) => vertices <= MOST_VERTICES);
  return small.map(([file]) => join(folder, file)).filter((file) => !file.endsWith(".td"));
}

/** Runs in the page. It watches the document, since polling would itself be slowed and counted. */
function defineTimeOfAppearing() {
  window.timeOfAppearing = (selector) =>
    new Promise((drawn) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        requestAnimationFrame(() => drawn(performance.now()));
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
}

/** Other work on the machine only ever adds time, so a try that misses the target is repeated. */
async function tried(file, target, measure) {
  const tries = [await measure()];
  while (tries.length < MOST_TRIES && Math.min(...tries) > target) tries.push(await measure());
  return { file, first: tries[0], best: Math.min(...tries) };
}

function summary(name, results, target) {
  console.log(`  ${name}`);
  for (const kind of ["first", "best"]) {
    const sorted = results.toSorted((one, other) => other[kind] - one[kind]);
    const named = (result) => `${result[kind].toFixed(0)} ms (${result.file.split("/").pop()})`;
    const over = sorted.filter((result) => result[kind] > target).length;
    const [median, most] = [sorted[sorted.length >> 1][kind].toFixed(0), sorted.slice(0, 3).map(named)];
    console.log(`    ${kind} try: median ${median} ms, ${over} over ${target}; the most: ${most.join(", ")}`);
  }
}

await withApp(async (first, app) => {
  const browser = first.context().browser();
  /** Each measure gets a new visitor, with no saved graph and no compiled code. */
  async function visit(slowdown, use) {
    const page = await browser.newPage({ viewport: first.viewportSize() });
    const session = await page.context().newCDPSession(page);
    await page.addInitScript(`(${defineTimeOfAppearing})(); first = timeOfAppearing("${FIRST_SCREEN}")`);
    await page.waitForTimeout(NEW_TAB_MS);
    await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    await page.goto(app, { waitUntil: "commit" });
    const result = await use(page, await page.evaluate(() => window.first));
    await page.close();
    return result;
  }

  console.log("\nopening");
  const loads = [];
  for (let run = 1; run <= 7; run++)
    loads.push(await tried(`run ${run}`, SCREEN_MS, () => visit(SLOWDOWN, (_, ms) => ms)));
  summary("the app's own first screen, slowed", loads, SCREEN_MS);

  if (!process.env.CHROMACUT_CORPUS) return console.log("  CHROMACUT_CORPUS names no folder of graphs");
  const [tasks, screens] = [[], []];
  for (const file of smallFiles(process.env.CHROMACUT_CORPUS)) {
    const open = async (page) => {
      await page.evaluate((selector) => {
        addEventListener("change", () => (window.start = performance.now()), { capture: true });
        window.colored = window.timeOfAppearing(selector);
      }, COLORED);
      await page.setInputFiles("input[type=file]", file);
      return page.evaluate(async () => (await window.colored) - window.start);
    };
    const traced = async (page) => {
      await page.waitForTimeout(300);
      return longestTask(page, () => open(page).then(() => page.waitForTimeout(300)));
    };
    tasks.push(await tried(file, TASK_MS, async () => (await visit(1, traced)).processor));
    screens.push(await tried(file, SCREEN_MS, () => visit(SLOWDOWN, open)));
  }
  summary(`the longest task on the processor, of ${tasks.length} files`, tasks, TASK_MS);
  summary("from the file to its coloring, slowed", screens, SCREEN_MS);
});
