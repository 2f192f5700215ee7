// From a click that changes the part to its three numbers, on parts of up to 12 vertices.

import { withApp } from "./with-app.js";

const CASES = [
  "hanoi-3&colors=4",
  "grid-4-6&colors=4",
  "grid-4-6&colors=8",
  "islands-24-1&colors=4",
  "random-30-60-1&colors=5",
];

await withApp(async (page, app) => {
  console.log("\nparts");
  for (const example of CASES) {
    await page.goto("about:blank");
    await page.goto(`${app}#example=${example}&view=part&part=`);
    await page.locator(".numbers [data-counts]").waitFor();
    await page.waitForTimeout(1500);
    const [times, bounded] = [[], []];
    for (let size = 1; size <= 12; size++) {
      const box = await page
        .locator(".stage :is([data-vertex] circle:first-of-type, [data-region])")
        .nth(size - 1)
        .boundingBox();
      await page.evaluate((size) => {
        window.waited = new Promise((done) =>
          addEventListener(
            "click",
            ({ timeStamp }) => {
              const look = () => {
                const counts = document.querySelector(".numbers:not(.stale) [data-counts]");
                if (counts?.textContent.startsWith(`${size} `))
                  done([performance.now() - timeStamp, counts.dataset.counts]);
                else setTimeout(look, 2);
              };
              look();
            },
            { once: true, capture: true },
          ),
        );
      }, size);
      await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
      const [ms, counts] = await page.evaluate(() => window.waited);
      times.push(ms);
      if (counts.includes("≤")) bounded.push(size);
      await page.waitForTimeout(200);
    }
    times.sort((one, other) => one - other);
    const bounds = bounded.length > 0 ? `; a bound stood in at sizes ${bounded}` : "";
    console.log(
      `  ${example}: median ${times[6].toFixed(0)} ms, the most ${times[11].toFixed(0)} ms${bounds}`,
    );
  }
});
