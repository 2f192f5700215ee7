import { attributes, button, choose, expect, expectStep, test } from "./support/test.js";

test("a pruned row shows its combination, and elimination leaves zeros", async ({ page, open }) => {
  await open();
  expect(await attributes(page.locator("[data-coefficient]"), "data-coefficient")).toEqual([
    "−2",
    "+1",
    "+2",
  ]);
  await expect(page.locator("[data-remainder]")).toHaveAttribute("data-remainder", "0 0 0 0 0 0 0 0");
  await page.locator('[data-row="1"] circle').first().click({ force: true });
  await expectStep(page, "3-row2");
  // (1, 2, 4) less (1, 2, 3), under 1, c, b, bc, a, ac, ab, abc.
  await expect(page.locator("[data-remainder]")).toHaveAttribute("data-remainder", "0 1 0 2 0 1 0 2");
});

test("a pruned row's product follows the colors of the right side", async ({ page, open }) => {
  await open();
  const products = () => attributes(page.locator("[data-product]"), "data-product");
  await expect.poll(products).toEqual(["0", "−1", "2", "3"]);
  await page.getByLabel("Color of f").selectOption({ index: 1 });
  // Against d, e, f = 2, 1, 1: −3 = −2·(−2) + (−3) + 2·(−2).
  await expect.poll(products).toEqual(["−2", "−3", "−2", "−3"]);
});

test("an entry of L shows its working when pointed at", async ({ page, open }) => {
  await open();
  await page.locator('[data-row="3"] text', { hasText: /^12$/ }).first().hover({ force: true });
  await expect(page.locator(".worked")).toHaveText("b·c = 3·4 = 12");
});

const meaning = (locator) => locator.evaluate((one) => getComputedStyle(one, "::after").content);

test("entries, coefficients, the bound and the bars explain themselves to the keyboard", async ({
  page,
  open,
}) => {
  await open();
  const rows = page.locator(".table .scroller");
  for (const key of ["ArrowDown", "ArrowRight", "ArrowRight"]) await rows.press(key);
  await expect(page.locator(".worked")).toHaveText("c = 3");
  for (let column = 0; column < 7; column++) await rows.press("ArrowRight");
  await expect(page.locator(".worked")).toContainText("This row × −2");
  await expectStep(page, "3-row5");
  for (const [selector, text] of [
    [".table .heading .explained", "a has 1, b has 1 and c has 1"],
    ["[data-product] .explained", "(1−2)(2−1)(3−3) = 0"],
    [".products tfoot td:last-child .explained", "(−2)·(0) + (1)·(−1) + (2)·(2) = 3"],
  ]) {
    await page.locator(selector).first().focus();
    expect(await meaning(page.locator(selector).first())).toContain(text);
  }
  await page.keyboard.press("ArrowDown");
  await expect(page.locator(".why")).toContainText("24 unpruned, 18 before reduce, 8 kept");
});

test("the paper's symbols show only when they are switched on, or pointed at", async ({ page, open }) => {
  await open("#example=prism&cut=5");
  await expect(page.locator(".narration math")).toHaveCount(0);
  await page.locator(".narration .explained").first().hover();
  expect(await meaning(page.locator(".narration .explained").first())).toContain("T′[5]");
  await button(page, "Learn").click();
  await page.getByLabel("The paper's notation").click();
  await page.keyboard.press("Escape");
  await expect(page.locator(".narration math")).toHaveText(["T′[5]", "T[5]"]);
});

test("a kept row names the column that makes it new, also out of view", async ({ page, open }) => {
  await page.setViewportSize({ width: 1000, height: 700 });
  await open("#example=petersen&colors=5&cut=5-row20");
  await expect(page.getByText(/[1-9] left over in column/)).toBeVisible();
  await expect(page.locator(".why")).toContainText(/leaves \S*[1-9]\S* in column/);
});

test("Try to beat it cannot be won until a needed row is deleted", async ({ page, open }) => {
  await open();
  const fitting = (status) =>
    attributes(page.locator(`[data-fits="true"][data-status="${status}"]`), "data-colors");
  for (const [vertex, color] of [
    ["d", 2],
    ["e", 3],
    ["f", 1],
  ])
    await page.getByLabel(`Color of ${vertex}`).selectOption({ index: color });
  await expect(page.locator(".narration")).toContainText("nothing is lost");
  expect(await fitting("pruned")).toContain("1 4 2");
  expect(await fitting("kept")).toEqual(["1 2 3", "1 2 4"]);
  await button(page, "Search for me").click();
  await expect(page.locator(".why")).toContainText("has lost all its partners. Pruning never costs one");

  for (const row of [0, 1]) await page.locator(`[data-row="${row}"] circle`).first().click({ force: true });
  await expect(page.locator("[data-beaten]")).toHaveAttribute("data-beaten", "true");
  await page.getByLabel("Color of d").selectOption({ index: 0 });
  await button(page, "Search for me").click();
  await expect(page.locator(".narration")).toContainText("Beaten");
  expect(await fitting("kept")).toEqual([]);
  await button(page, "Done").click();
  await expectStep(page, "3-row5");
});

test("the matrices have their ranks, and a cell shows its product", async ({ page, open }) => {
  await open();
  await choose(page, "View", "Matrices");
  await expect(page.locator("[data-caption]")).toContainText(["rank 64", "rank 8", "8 wide"]);
  const { x, y, width } = await page.locator('[data-matrix="M"] rect').boundingBox();
  await page.mouse.move(x + (width * 63.4) / 64, y + (width * 6.6) / 64);
  await expect(page.locator(".readout")).toContainText("(1−4)(2−4)(3−4)=−6");
  await expect(page.locator('.stage [data-vertex="f"]')).toHaveAttribute("data-color", "4");
  for (let times = 0; times < 3; times++) await button(page, "Zoom into the matrices").click();
  const entries = page.locator('[data-matrix="M"] text');
  await expect.poll(async () => (await entries.allTextContents()).join("")).toMatch(/^[01]{64}$/);
});

test("the chart and the two-sided bars are this graph's", async ({ page, open }) => {
  await open();
  await choose(page, "Algorithm", "Two-sided");
  await expect
    .poll(() => attributes(page.locator("[data-bars]"), "data-paper"))
    .toEqual(["4", "9", "8", "12", "8", "1"]);
  expect(await attributes(page.locator("[data-bars]"), "data-kept")).toEqual(["4", "9", "8", "9", "4", "1"]);
  await expect(page.locator(".why")).toContainText("beyond the paper");
  await choose(page, "View", "Any number of colors");
  await expect(page.locator('[data-point="naive 8 448"], [data-point="reduce 12 12"]')).toHaveCount(2);
});

test("the witness is traced back, and symbols explain themselves", async ({ page, open }) => {
  await open("#example=prism&cut=end");
  expect(await attributes(page.locator("[data-witness]"), "data-witness")).toEqual([
    "6",
    "5",
    "4",
    "3",
    "2",
    "1",
  ]);
  await page.locator('[data-witness="4"] circle').first().click({ force: true });
  await expectStep(page, "4-row1");
  await expect(page.locator(".graph [data-color]")).toHaveCount(4);
  const symbol = page.locator(".why .explained").first();
  await symbol.focus();
  expect(await meaning(symbol)).toContain("its colors multiplied");
});
