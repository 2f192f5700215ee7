// The way through the course: what is remembered, the clicker, and what the quiz keeps to itself.

import { button, expect, expectStep, settled, test } from "./support/test.js";

const place = (page) => page.locator("[data-lesson]");
const marking = (page) => place(page).getByRole("status");
const expectPlace = (page, lesson, number) =>
  expect(place(page)).toHaveAttribute("data-lesson", `lesson=${lesson}&page=${number}`);

async function answer(page, text) {
  await page.getByLabel("Your answer").fill(text);
  await page.keyboard.press("Enter");
}

test("Learn offers to go on, with the answers and what is finished", async ({ page, open }) => {
  await open("#lesson=explosion");
  await button(page, "Next").click();
  await open("#lesson=order");
  await answer(page, "4");
  await button(page, "Next").click();
  await button(page, "Leave the lesson").click();
  await page.reload();
  await button(page, "Learn").click();
  await expect(page.locator(".lessons .status")).toHaveText(["✓ Finished", "At page 2 of 4"]);
  await page.getByRole("button", { name: /^Go on/ }).click();
  await expectPlace(page, "order", 2);
  await button(page, "Back").click();
  await expect(page.getByLabel("Your answer")).toHaveValue("4");
  await expect(marking(page)).toContainText("Right.");

  await button(page, "Lessons").click();
  await button(page, "Forget my answers").click();
  await open("#lesson=order");
  await expect(marking(page)).toBeEmpty();
});

test("an answer that is no number takes the old marking away", async ({ page, open }) => {
  await open("#lesson=order");
  await answer(page, "4");
  await expect(marking(page)).toContainText("Right.");
  await answer(page, "4,5");
  await expect(page.getByRole("alert")).toContainText("whole number");
  await expect(marking(page)).toBeEmpty();
});

test("PageUp undoes PageDown across lessons", async ({ page, open }) => {
  await open("#lesson=cuts&page=back");
  await page.keyboard.press("PageDown");
  await expectPlace(page, "explosion", 1);
  await page.keyboard.press("PageUp");
  await expectPlace(page, "cuts", 6);
});

test("a clicker steps after a menu was opened and closed", async ({ page, open }) => {
  await open("#example=prism&cut=3-row2");
  await button(page, "Present").click();
  const menu = page.getByLabel("Step by");
  await menu.click();
  await page.keyboard.press("Enter");
  await expect(menu).toBeFocused();
  for (const [key, step] of [
    ["PageDown", "3-row3"],
    ["ArrowRight", "3-row4"],
    ["PageUp", "3-row3"],
    ["ArrowLeft", "3-row2"],
  ]) {
    await page.keyboard.press(key);
    await expectStep(page, step);
  }
  await expect(menu).toHaveValue("by row");
});

test("an open question keeps the run at its step and in its view", async ({ page, open }) => {
  await open("#example=prism&lesson=quiz&page=3");
  await expect(place(page)).toContainText("Does it survive");
  const step = await page.locator(".narration").getAttribute("data-step");
  for (const key of ["ArrowRight", "ArrowDown", "End", " "]) await page.keyboard.press(key);
  await page.locator("[data-bars]").nth(4).click({ force: true });
  await page.locator("[data-row]").last().click({ force: true });
  await expectStep(page, step);
  await expect(page.locator(".transport, .views")).toHaveCount(0);

  await button(page, "Share").click();
  await button(page, "A link").click();
  await expect(page.locator(".preview .hushed")).toBeAttached();
  await expect(page.locator(".preview img").or(button(page, "A picture"))).toHaveCount(0);
  await page.keyboard.press("Escape");

  await button(page, "It is kept").click();
  await expect(page.locator(".transport")).toBeVisible();
  await page.keyboard.press("PageUp");
  await expectPlace(page, "quiz", 2);
  await page.keyboard.press("PageDown");
  await expect(marking(page)).toBeEmpty();
  await expectStep(page, step);
});

test("the app does not find the order that the quiz asks for", async ({ page, open }) => {
  await open("#example=ladder-bad&lesson=quiz&page=4");
  await expect(place(page)).toContainText("Drag the vertices");
  await expect(button(page, "Best order")).toHaveCount(0);
  await button(page, "Check").click();
  await expect(marking(page)).toContainText("Not quite.");
  await expect(button(page, "Best order")).toHaveCount(0);
});

test("the quiz takes a number with its thousands set apart", async ({ page, open }) => {
  await open("#example=prism&lesson=quiz&page=2");
  await settled(page);
  await answer(page, "1,024");
  await expect(marking(page)).toContainText("Not quite.");
});
