// The longest task on the page's thread while the app works hard.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { dimacs, map, queens } from "../support/graphs.js";
import { button, expect, settled } from "../support/test.js";
import { longestTask as measure } from "./longest-task.js";
import { withApp } from "./with-app.js";

async function longestTask(page, work) {
  const { clock, processor } = await measure(page, work);
  return `${clock.toFixed(0)} ms (${processor.toFixed(0)} ms on the processor)`;
}

const open = (page, link) => page.evaluate((link) => (location.hash = link), link);

await withApp(async (page, app) => {
  await page.goto(app);
  await settled(page);
  console.log("\ntasks");
  const solved = () => expect(page.locator('[data-verdict="yes"]')).toBeAttached({ timeout: 60_000 });
  const opening = await longestTask(page, async () => {
    await open(page, "example=grid-19-8&colors=3&algorithm=random&cut=end");
    await expect(page.locator(".title")).toContainText("19 by 8");
    await solved();
  });
  console.log(`  opening the 19x8 grid, whose tables pass 2^20: ${opening}`);
  const solving = await longestTask(page, async () => {
    await button(page, "New weights").click();
    await expect(page.locator(".working")).toBeAttached();
    await solved();
  });
  console.log(`  solving it: ${solving}`);

  await open(page, "example=prism");
  for (const [name, edges] of [
    ["queens on a board of 8 by 8", queens(8)],
    ["a map of 4,900 regions", map(70)],
    ["a map of 48,400 regions", map(220)],
  ]) {
    const path = join(mkdtempSync(join(tmpdir(), "chromacut-")), "graph.col");
    writeFileSync(path, dimacs(edges));
    const opening = await longestTask(page, async () => {
      await page.locator("input[type=file]").setInputFiles(path);
      await page.waitForTimeout(8000);
    });
    await expect(page.locator("[data-chromatic]")).toBeAttached();
    const explaining = await longestTask(page, async () => {
      await page.locator(".verdict .link").click();
      await page.waitForTimeout(2000);
    });
    rmSync(dirname(path), { recursive: true });
    console.log(`  opening ${name}: ${opening}\n  showing its reason: ${explaining}`);
  }

  await open(page, "example=grid-13-3&colors=3&algorithm=naive&cut=26");
  await expect(page.locator(".narration")).toHaveAttribute("data-step", "26-project");
  await settled(page);
  await page.locator(".table .scroller").hover();
  const scrolling = await longestTask(page, async () => {
    for (let turn = 0; turn < 200; turn++) await page.mouse.wheel(0, turn % 2 ? 120 : 3000);
  });
  console.log(`  scrolling ${await page.locator(".table").getAttribute("data-rows")} rows: ${scrolling}`);
});
