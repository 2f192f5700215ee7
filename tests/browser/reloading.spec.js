// What a reload brings back, though no link holds it.

import { boardText, newGraph, openBoard } from "./support/board.js";
import { button, dropAndWatch, dropFile, edges, expect, notice, settled, test } from "./support/test.js";

/** An edge list, or the counts and edges of a contest's input. */
const DOUBTFUL = "1 2 3\n2 3 1\n3 1 2\n4 1 2\n";
const SIDE = Array.from({ length: 24 }, (_, index) => index);
const WIDE = SIDE.flatMap((left) => SIDE.map((right) => `l${left} r${right}\n`)).join("");

async function reload(page) {
  await page.reload();
  await settled(page);
}

test("a doubt stays until it is closed, and its readings can be compared", async ({ page, open }) => {
  await open();
  await dropFile(page, "mine.txt", DOUBTFUL);
  const doubt = page.locator(".doubt strong");
  const said = await doubt.textContent();
  await reload(page);
  await expect(doubt).toHaveText(said);
  await open();
  await expect(doubt).toHaveText(said);
  await button(page, "Compare the readings…").click();
  await expect(page.locator("dialog.readings")).toContainText("4 1 2");
  await page.keyboard.press("Escape");
  await reload(page);
  await button(page.locator(".doubt"), "Dismiss").click();
  await reload(page);
  await expect(doubt).toHaveCount(0);
});

test("a notice about the file stays until it is closed", async ({ page, open }) => {
  await open();
  await dropFile(page, "mine.txt", "ash elm\nash. fir\n");
  await expect(notice(page)).toContainText("look alike");
  await reload(page);
  await expect(notice(page)).toContainText("look alike");
  await button(notice(page), "Dismiss").click();
  await reload(page);
  await expect(notice(page)).toHaveCount(0);
});

test("a wide graph still runs only its first cuts", async ({ page, open }) => {
  await open();
  await dropAndWatch(page, "wide.txt", `${WIDE}l0 l1\nr0 r1\n`);
  const expectStop = () =>
    expect(page.locator(".notices .progress")).toContainText("This run ends after cut");
  await expectStop();
  await page.reload();
  await expectStop();
  await open();
  await expectStop();
});

test("the board stays open, and only in its own tab", async ({ page, open }) => {
  await openBoard(page, open, "#example=prism");
  await reload(page);
  await expect(page.locator(".board")).toBeVisible();
  await newGraph(page);
  await reload(page);
  await boardText(page).fill("a b");
  await reload(page);
  await expect(boardText(page)).toHaveValue("a b\n");
  await button(page, "Done").click();
  await reload(page);
  await expect(page.locator(".board")).toHaveCount(0);
});

test("the board stays open even if a reload has dropped the history's state", async ({ page, open }) => {
  await openBoard(page, open, "#example=prism");
  // Chromium does this itself when the address is written during the reload.
  await page.evaluate(() => history.replaceState(null, ""));
  await reload(page);
  await expect(page.locator(".board")).toBeVisible();
  await page.goto("about:blank");
  await open("#example=prism");
  await expect(page.locator(".board")).toHaveCount(0);
});

test("a title and a line that are still being typed survive", async ({ page, open }) => {
  await openBoard(page, open, "#edges=a-b");
  await page.getByLabel("Title").fill("");
  await page.keyboard.type("Ferry lines");
  await reload(page);
  await expect(page.locator(".title")).toHaveText("Ferry lines");
  await boardText(page).fill("a b\nb New York\nb c");
  await open();
  expect(await edges(page)).toEqual(["a b", "b c"]);
  await button(page, "Draw").click();
  await expect(boardText(page)).toHaveValue("a b\nb c\nb New York");
});
