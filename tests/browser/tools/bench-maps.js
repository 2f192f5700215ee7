// The largest map beside the corpus: the time until it is colored on screen, and its frame rate in a pan.

import { join } from "node:path";
import { withApp } from "./with-app.js";

const FRAMES = 120;

/** Frames a second, while `step` is done once a frame. */
async function frameRate(page, step) {
  await page.evaluate(() => {
    window.frameCount = 0;
    const count = () => (window.frameRequest = requestAnimationFrame(() => (window.frameCount++, count())));
    cancelAnimationFrame(window.frameRequest);
    count();
  });
  const start = Date.now();
  for (let frame = 0; frame < FRAMES; frame++) await step(frame);
  return (1000 * (await page.evaluate(() => window.frameCount))) / (Date.now() - start);
}

await withApp(async (page, app) => {
  console.log("\nmaps");
  if (!process.env.CHROMACUT_CORPUS) return console.log("  CHROMACUT_CORPUS names no folder of graphs");
  await page.goto(app);
  await page.locator("[data-answer=yes]").waitFor();
  const start = Date.now();
  await page.setInputFiles(
    "input[type=file]",
    join(process.env.CHROMACUT_CORPUS, "../problems/counties-albers-10m.json"),
  );
  const isShown = (selector) =>
    page.waitForFunction((one) => document.querySelector(one), selector, { polling: 20 });
  await isShown(".exhibit:has(.classes) [data-regions]");
  console.log(`  the counties are colored after ${Date.now() - start} ms`);
  await isShown("[data-chromatic='4']");
  console.log(`  and with the fewest colors after ${Date.now() - start} ms`);

  await page.waitForTimeout(8000);
  const atRest = await frameRate(page, () => page.waitForTimeout(16));
  await page.mouse.move(400, 400);
  await page.mouse.down();
  const panning = await frameRate(page, (frame) => page.mouse.move(400 + 2 * frame, 400 + frame));
  console.log(
    `  a pan keeps ${(panning / atRest).toFixed(2)} of the ${atRest.toFixed(0)} frames a second at rest`,
  );
});
