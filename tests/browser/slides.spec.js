// From the back of a room: the size of the text as a share of the picture's height.

import { textFaults } from "./support/legibility.js";
import { button, expect, settled, test } from "./support/test.js";

const [NARRATION, OTHER_TEXT] = [0.04, 0.028];

const SCENES = [
  'example="prism" cut="3-row5"',
  'example="prism" cut="3-row5" panels="graph why table narration"',
  'example="petersen" colors="5" cut="5-row20"',
  'example="grotzsch" colors="4" cut="6-project"',
  'example="prism" colors="3" algorithm="random" seed="1" cut="3-row2"',
  'example="prism" cut="3" view="matrices"',
  'example="prism" cut="3" view="growth"',
  'example="prism" cut="3" view="compare"',
  'lesson="pruning" page="7"',
  'lesson="limit" page="7"',
  'lesson="quiz" example="prism"',
];

const PRESENTED = [
  "",
  "#example=petersen&colors=5&cut=5-row20",
  "#example=grid-4-6&colors=3&algorithm=random&seed=1&cut=12",
];

async function expectLarge(page, height) {
  await settled(page);
  const spoken = page.locator(".narration:not(.unseen), .lesson .prose > p:not(.kicker)").first();
  if (await spoken.count()) {
    const size = await spoken.evaluate((one) => parseFloat(getComputedStyle(one).fontSize));
    expect(size / height).toBeGreaterThanOrEqual(NARRATION - 0.0001);
  }
  await expect.poll(() => textFaults(page, OTHER_TEXT * height)).toEqual([]);
}

for (const [width, height] of [
  [960, 540],
  [1920, 1080],
]) {
  for (const scene of SCENES) {
    test(`an embed of ${scene} is legible at ${width}`, async ({ page, site }) => {
      await page.setViewportSize({ width, height });
      const body = `<body style="margin:0"><script src="dist/chromacut.js"></script><chroma-cut ${scene}>`;
      await page.goto(site.add(`<!doctype html><meta charset="utf-8">${body}</chroma-cut>`));
      await expectLarge(page, height);
    });
  }

  for (const link of PRESENTED) {
    test(`Present of "${link}" is legible at ${width}`, async ({ page, open }) => {
      await page.setViewportSize({ width, height });
      await open(link);
      await button(page, "Present").click();
      await expect(page.locator(".presenting")).toBeVisible();
      await expectLarge(page, height);
    });
  }
}

test("Present keeps the row of the step in view", async ({ page, open }) => {
  await open("#example=petersen&colors=5&cut=5-row20");
  await button(page, "Present").click();
  await expect(page.locator(".presenting")).toBeVisible();
  await settled(page);
  await expect(page.locator('[data-row="19"]')).toBeVisible();
});

test("in Present a scroll reaches other rows, though the stand-ins fill the table", async ({
  page,
  open,
}) => {
  await open("#example=petersen&colors=5&cut=5-row100");
  await button(page, "Present").click();
  await expect(page.locator(".table [data-left-out]")).toContainText(/\d of 9 terms/);
  await settled(page);
  await page.locator(".table .scroller").hover();
  await page.mouse.wheel(0, 100_000);
  await expect(page.locator('[data-row="113"]')).toBeVisible();
});
