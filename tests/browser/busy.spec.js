// However long drawing takes, the scroll, the focus and the dialogs must follow it in the same task.
// Otherwise the next key or turn of the wheel meets a page that only looks ready.

import { button, choose, downloadAs, expect, expectStep, settled, test } from "./support/test.js";

/** While `act` runs, drawing seems slow, and whatever is put off to a later task waits. */
async function whileBusy(page, act) {
  await page.evaluate(() => {
    const [now, later, held] = [Date.now, setTimeout, []];
    let lag = 0;
    Date.now = () => now() + (lag += 20);
    window.setTimeout = (task, delay) => (delay ? later(task, delay) : held.push(task));
    window.catchUp = () => {
      [Date.now, window.setTimeout] = [now, later];
      held.forEach((task) => task());
    };
  });
  await act();
  await page.evaluate(() => window.catchUp());
}

test("a key right after a dialog has closed moves the run", async ({ page, open }) => {
  await open();
  for (const [close, key, step] of [
    [() => button(page, "Close").click(), "End", "end"],
    [() => page.keyboard.press("Escape"), "Home", "start"],
  ]) {
    await page.keyboard.press("?");
    await expect(page.getByRole("dialog")).toBeVisible();
    await whileBusy(page, async () => {
      await close();
      await page.keyboard.press(key);
    });
    await expectStep(page, step);
    await expect(page.getByRole("dialog")).toBeHidden();
  }
});

test("keys right after a dialog was asked for are the dialog's", async ({ page, open }) => {
  await open("#example=prism&cut=3");
  await whileBusy(page, async () => {
    for (const key of ["?", "End", "Escape"]) await page.keyboard.press(key);
  });
  await page.keyboard.press("ArrowDown");
  await expectStep(page, "4");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("Backspace right after Rename does not delete the vertex", async ({ page, open }) => {
  await open();
  await button(page, "Draw").click();
  await page.locator('.graph [data-vertex="a"]').click();
  await expect(page.getByRole("button", { name: "Delete" })).toBeVisible();
  await whileBusy(page, async () => {
    for (const key of ["F2", "Backspace"]) await page.keyboard.press(key);
  });
  await expect(page.getByLabel("Name", { exact: true })).toBeFocused();
  await expect(page.locator(".graph [data-vertex]")).toHaveCount(6);
});

test("a busy page loses no export and no dialog", async ({ page, open }) => {
  await open();
  await button(page, "Share").click();
  await downloadAs(page, "A picture", "SVG");
  await choose(page, "Format", "PNG");
  const picture = page.waitForEvent("download", { timeout: 15_000 });
  await whileBusy(page, async () => {
    await button(page, "Download").click();
    await page.waitForTimeout(1000);
  });
  expect((await picture).suggestedFilename()).toMatch(/png$/);

  await whileBusy(page, async () => {
    await page.keyboard.press("Escape");
    await button(page, "Learn").click();
  });
  await expect(page.getByRole("dialog", { name: "Learn" })).toBeVisible();
});

test("a scroll right after a step is not undone", async ({ page, open }) => {
  await open("#example=grotzsch&colors=4&cut=5");
  const scroller = page.locator(".table .scroller");
  const scrolled = () => scroller.evaluate((rows) => rows.scrollTop);
  await scroller.hover();
  await whileBusy(page, async () => {
    await page.keyboard.press("ArrowDown");
    await expectStep(page, "6");
    await page.mouse.wheel(0, 100_000);
    await expect.poll(scrolled).toBeGreaterThan(500);
  });
  await settled(page);
  expect(await scrolled()).toBeGreaterThan(500);
});
