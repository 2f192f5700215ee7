import { AxeBuilder } from "@axe-core/playwright";
import { button, choose, dropFile, expect, settled, test } from "./support/test.js";

/** Each tour opens a link and then presses buttons by name, or acts otherwise. */
const TOURS = {
  "the panels": [
    "",
    ...["Matrices", "Any number of colors", "Compare"].map((view) => (page) => choose(page, "View", view)),
    "Along a line",
    "Draw",
    (page) => page.locator('.graph [data-vertex="a"]').click(),
  ],
  "the randomized run": [
    "#example=prism&colors=3&algorithm=isolation&seed=1&cut=3-row2",
    "To the end",
    "Present",
  ],
  "the dialogs": ["", "Share", "PowerPoint", "A web deck", "A link", "Close", "Learn", "Keys"],
  "the answer": ["", "Yes", "Why not 2?", "Watch the table run empty", "Back to the whole graph"],
  "the gallery and the lower bounds": [
    "",
    (page) => page.locator(".title").click(),
    "From a formula…",
    "Gadgets",
  ],
  "a lesson and a fault": [
    "#lesson=pruning&page=6",
    "I give up: why not?",
    "Back",
    (page) => dropFile(page, "bad.col", "p edge 2 1\ne 1 3"),
  ],
  "a doubt and its readings": [
    "",
    (page) => dropFile(page, "ring.csv", "1,2,5\n2,1,3\n3,2,4\n4,3,5\n5,1,4"),
    "Compare the readings…",
  ],
  "a map": [
    "#example=islands-24-1&view=coloring",
    (page) => page.locator(".pannable").click(),
    "Along a line",
  ],
  "a timetable": [
    "#example=timetable&view=coloring",
    (page) => page.locator(".slots [data-vertex]").first().click(),
  ],
  "the quiz": ["#lesson=quiz&page=3", "It is kept"],
  "small weights": [
    "#algorithm=random&seed=1&colors=3&cut=3",
    (page) => page.locator(".sums .scroller").press("ArrowDown"),
  ],
  "an embed": ["#embed&lesson=cuts&page=2"],
};

async function expectNoViolation(page, after) {
  await settled(page);
  const { violations } = await new AxeBuilder({ page })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .analyze();
  expect(violations.map(({ id, nodes }) => `after ${after}: ${id} at ${nodes[0].html}`)).toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  for (const [name, [link, ...stops]] of Object.entries(TOURS)) {
    test(`axe finds no WCAG 2.2 AA violation in ${name}, ${colorScheme}`, async ({ page, open }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await open(link);
      await expectNoViolation(page, "opening");
      for (const stop of stops) {
        await (typeof stop === "string" ? button(page, stop).click() : stop(page));
        if (stop !== "Close") await expectNoViolation(page, stop);
      }
    });
  }
}

for (const [width, height] of [
  [390, 844],
  [960, 540],
]) {
  test(`at ${width}x${height} nothing scrolls sideways, and the controls are in reach`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height });
    for (const [link, control] of [
      ["#example=prism", "Play"],
      ["#lesson=pruning&page=5", "Next"],
    ]) {
      await open(link);
      await expectNoViolation(page, link);
      const overflow = await page
        .locator("html, .screen")
        .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
      expect(overflow).toEqual([0, 0]);
      await expect(button(page, control)).toBeInViewport({ ratio: 1 });
    }
  });
}

test("? lists the keys, and the narration is a live region", async ({ page, open }) => {
  await open();
  await expect(page.locator(".narration")).toHaveAttribute("aria-live", "polite");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Space");
});

test("without WebAssembly the page says so", async ({ page, site }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.app);
  await expect(page.getByRole("alert")).toContainText("WebAssembly");
});

test("if the script does not arrive the page says so", async ({ page, site, errors }) => {
  await page.route("**/chromacut.js", (route) => route.abort());
  await page.goto(site.app);
  await expect(page.getByText("chromacut.js could not be loaded")).toBeVisible();
  expect(errors.splice(0)).toEqual([expect.stringContaining("Failed to load")]);
});
