// From a click that changes the part to its three numbers, on parts of up to 12 vertices.

import { withApp } from "./with-app.js";

const CASES = [
  "hanoi-3&colors=4",
  "grid-4-6&colors=4",
  "grid-4-6&colors=8",
  "islands-24-1&colors=4",
  "random-30-60-1&colors=5",
];

const MOST_VERTICES = 12;
/** Other work on the machine only ever adds time, so each size also gets its best of so many rounds. */
const ROUNDS = 3;

/** Runs in the page: the time from the next click to the numbers of a part of this size, and those numbers. */
function awaitNumbers(size) {
  window.waited = new Promise((done) => {
    const look = (start) => {
      const counts = document.querySelector(".numbers:not(.stale) [data-counts]");
      if (!counts?.textContent.startsWith(`${size} `)) return setTimeout(look, 2, start);
      done({ size, ms: performance.now() - start, isBound: counts.dataset.counts.includes("≤") });
    };
    addEventListener("click", ({ timeStamp }) => look(timeStamp), { once: true, capture: true });
  });
}

/** Opens a link anew, and clicks one vertex after another into the part. */
async function grow(page, link) {
  await page.goto("about:blank");
  await page.goto(link);
  await page.locator(".numbers [data-counts]").waitFor();
  await page.waitForTimeout(1500);
  const vertices = page.locator(".stage :is([data-vertex] circle:first-of-type, [data-region])");
  const clicks = [];
  for (let size = 1; size <= MOST_VERTICES; size++) {
    const box = await vertices.nth(size - 1).boundingBox();
    await page.evaluate(awaitNumbers, size);
    await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
    clicks.push(await page.evaluate(() => window.waited));
    await page.waitForTimeout(200);
  }
  return clicks;
}

await withApp(async (page, app) => {
  console.log("\nparts");
  for (const example of CASES) {
    const clicks = [];
    for (let round = 0; round < ROUNDS; round++)
      clicks.push(...(await grow(page, `${app}#example=${example}&view=part&part=`)));
    const times = clicks.map(({ ms }) => Math.round(ms)).sort((one, other) => one - other);
    const best = ({ size }) => Math.min(...clicks.filter((one) => one.size === size).map(({ ms }) => ms));
    const bounded = [...new Set(clicks.filter(({ isBound }) => isBound).map(({ size }) => size))];
    console.log(
      `  ${example}: median ${times[times.length >> 1]} ms, the most ${times.at(-1)} ms, ` +
        `the slowest size at its best ${Math.max(...clicks.map(best)).toFixed(0)} ms` +
        (bounded.length > 0 ? `; a bound stood in at sizes ${bounded}` : ""),
    );
  }
});
