import { finishAnimations, holdMidway, textFaults } from "./support/legibility.js";
import { button, choose, expect, settled, test } from "./support/test.js";

const edges = (names) =>
  encodeURIComponent(
    names
      .flatMap((name, at) => [1, 3].map((step) => `${name}-${names[(at + step) % names.length]}`))
      .join(","),
  );
const LONG = edges([
  "Donaudampfschifffahrt",
  "Northern_Territory",
  "WWWWWWWW",
  "i",
  "Yorkshire",
  "Aberystwyth",
  "x1",
]);
const FOREIGN = edges(["東京都千代田区", "大阪", "Щёлково", "Ἀθῆναι", "القاهرة", "서울", "Zürich"]);

/** A link, and perhaps a view or a button. */
const CASES = [
  ["example=prism&cut=3-row5"],
  ["example=grotzsch&colors=4&cut=6-row90"],
  ["example=petersen&colors=9&algorithm=two-sided&cut=4-row30"],
  ["example=lists&cut=3-extend"],
  ["example=map&algorithm=naive&cut=end"],
  ["example=grid-4-12&colors=3&cut=20"],
  ["example=random-40-50-1&colors=2&cut=5"],
  [`edges=${LONG}&colors=5&cut=4-row20`],
  [`edges=${FOREIGN}&colors=7&cut=3-project`],
  [`edges=${FOREIGN}&colors=3&algorithm=random&seed=1&cut=4-row1`],
  ["example=grotzsch&colors=3&algorithm=isolation&seed=1&cut=6-row1"],
  ["example=prism&cut=3", "Matrices"],
  ["example=moser&colors=5", "Any number of colors"],
  [`edges=${LONG}&colors=2`, "Draw"],
  ["embed&example=petersen&panels=layout,graph,table,narration,controls&cut=5-row9"],
  ["embed&example=petersen&panels=graph&cut=end"],
];

for (const [width, height] of [
  [1440, 900],
  [960, 540],
  [390, 844],
]) {
  test(`at ${width}x${height} no text is small, cut or in the way of another`, async ({
    page,
    open,
  }, info) => {
    test.slow();
    await page.setViewportSize({ width, height });
    const found = {};
    for (const [index, [link, then]] of CASES.entries()) {
      await page.goto("about:blank");
      await open(`#${link}`);
      if (then) await (then === "Draw" ? button(page, then).click() : choose(page, "View", then));
      await page.mouse.move(0, 0);
      await settled(page);
      await page.screenshot({ path: info.outputPath(`${index}.png`) });
      const faults = await textFaults(page);
      // Each of the next steps, in the middle of its motion.
      for (const key of then || link.startsWith("embed")
        ? []
        : ["ArrowRight", "ArrowDown", "ArrowRight", "ArrowRight"]) {
        await page.keyboard.press(key);
        await holdMidway(page);
        faults.push(...(await textFaults(page)).map((fault) => `moving: ${fault}`));
        await finishAnimations(page);
      }
      if (faults.length > 0) found[`${index} ${link.slice(0, 50)}`] = [...new Set(faults)].slice(0, 6);
    }
    expect(found).toEqual({});
  });
}

test("the check finds small, overlapping and cut text", async ({ page, open }) => {
  await open();
  await page.addStyleTag({
    content: `.narration p { font-size: 9px } .toolbar h1 { translate: 4em } .graph h2 { translate: -3em }`,
  });
  const faults = (await textFaults(page)).join("\n");
  for (const fault of ["is 9.0 px", "“Can” meets", "“Graph” leaves its panel"])
    expect(faults).toContain(fault);
});

test("a long line has an overview whose window follows the cut, and a click in it goes there", async ({
  page,
  open,
}) => {
  await open("#example=grid-3-40&colors=2&cut=5");
  const overview = page.locator("[data-overview]");
  await expect(overview).toHaveAttribute("data-overview", /^1 /);
  const { x, y, width, height } = await overview.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(page.locator("[data-cut]")).toHaveAttribute("data-cut", /^(59|60|61)$/);
  await expect(overview).toHaveAttribute("data-overview", /^3\d\d 5\d\d$/);
});

test("a notice covers no panel", async ({ page, open }) => {
  await open("#lesson=quiz");
  await page.getByLabel("Your answer").press("Enter");
  const message = await page.getByText("The answer is a whole number.").boundingBox();
  const panels = await page.locator(".panels").boundingBox();
  expect(message.y).toBeGreaterThanOrEqual(panels.y + panels.height);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a tap on a dotted name shows its meaning", async ({ page, open }) => {
    await open("#example=prism&cut=3-row2");
    const name = page.locator(".narration .explained");
    const { y } = await name.boundingBox();
    const above = () => page.screenshot({ clip: { x: 0, y: y - 80, width: 390, height: 75 } });
    const before = await above();
    await name.tap();
    await expect(name).toBeFocused();
    expect(await name.evaluate((one) => getComputedStyle(one, "::after").content)).toContain(
      "colors multiplied",
    );
    expect((await above()).equals(before)).toBe(false);
  });

  test("the working of a tapped number stands clear of the footer", async ({ page, open }) => {
    await open("#example=petersen&colors=5&cut=5");
    const { y } = await page.locator('[data-row="0"] circle').first().boundingBox();
    await page.touchscreen.tap(210, y + 10);
    await expect(page.locator(".worked p")).toContainText("=");
    const [working, footer] = await Promise.all(
      [".worked p", ".footer"].map((part) => page.locator(part).boundingBox()),
    );
    expect(working.y + working.height).toBeLessThanOrEqual(footer.y);
  });
});
