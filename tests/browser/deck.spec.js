import { readFileSync } from "node:fs";
import { button, drag, expect, expectStep, order, test, vertexAt } from "./support/test.js";

const slide = (page) => page.evaluate(() => window.Reveal.getIndices().h);
const current = (page) => page.locator("section.present chroma-cut");

async function openDeck(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => window.Reveal.isReady());
  await page.evaluate(() =>
    Promise.all([...document.querySelectorAll("chroma-cut")].map((one) => one.ready)),
  );
  await page.evaluate(() => window.Reveal.configure({ transition: "none" }));
}

/** The example deck with other slides. */
function deckOf(site, slides) {
  const deck = readFileSync("examples/reveal.html", "utf8").replaceAll('"../', '"');
  return site.add(
    deck.replace(/<section>[^]*<\/section>/, slides.map((slide) => `<section>${slide}</section>`).join("")),
  );
}

test("the deck's keys step through the range and go on, also after a click inside", async ({
  page,
  site,
}) => {
  await openDeck(page, `${site.root}/examples/reveal.html`);
  await page.keyboard.press("ArrowRight");
  await expectStep(current(page), "2");
  await button(current(page), "Step forward").click();
  for (const [key, step] of [
    ["Space", "3-project"],
    ["PageDown", "3"],
    ["ArrowRight", "3-row4"],
    ["ArrowLeft", "3"],
    ["PageUp", "3-project"],
  ]) {
    await page.keyboard.press(key);
    await expectStep(current(page), step);
  }
  expect(await slide(page)).toBe(1);
});

test("a dragged vertex stays under the pointer on a scaled slide", async ({ page, site }) => {
  await openDeck(page, `${site.root}/examples/reveal.html#/3`);
  expect(await page.evaluate(() => window.Reveal.getScale())).toBeGreaterThan(1.15);
  await current(page).locator('.line [data-vertex="a"]').hover();
  const [from, to] = [
    await vertexAt(current(page), ".line", "a"),
    await vertexAt(current(page), ".line", "d"),
  ];
  await drag(page, from, { x: to.x + 20, y: to.y }, async () => {
    await expect
      .poll(async () => Math.abs((await vertexAt(current(page), ".line", "a")).x - to.x - 20))
      .toBeLessThan(2);
  });
  expect(await order(current(page))).toBe("b c d a e");
  await page.keyboard.press("ArrowRight");
  expect(await slide(page)).toBe(4);
});

test("a lazy iframe gives the keys back and remembers its step", async ({ page, site }) => {
  const frame = `<iframe sandbox="allow-scripts" width="900" height="500"
    data-src="dist/#embed&example=prism&to=1&stride=phase"></iframe>`;
  // At this size the deck is not scaled. Playwright misplaces clicks in a scaled frame.
  await page.setViewportSize({ width: 1000, height: 730 });
  await openDeck(page, deckOf(site, [frame, "two", "three", "four", "five"]));
  const embed = page.frameLocator("iframe");
  await expectStep(embed, "start");
  await button(embed, "Step forward").click();
  await expectStep(embed, "1-extend");
  await expect
    .poll(() => page.evaluate(() => document.hasFocus() && document.activeElement.tagName))
    .toBe("BODY");
  await page.keyboard.press("ArrowRight");
  await expectStep(embed, "1-project");
  await page.evaluate(() => window.Reveal.slide(4));
  await expect(page.locator("iframe")).not.toHaveAttribute("src");
  await page.evaluate(() => window.Reveal.slide(0));
  await expectStep(embed, "1-project");
});

test("the deck's PDF has the figures", async ({ page, site }) => {
  await page.goto(`${site.root}/examples/reveal.html?print-pdf`);
  await expect(page.locator(".pdf-page")).toHaveCount(5);
  await page.emulateMedia({ media: "print" });
  for (const embed of await page.locator("chroma-cut").all()) {
    await expect(embed.locator("[data-row]").first()).toBeVisible();
  }
  const pdf = await page.pdf({ preferCSSPageSize: true, printBackground: true, tagged: true });
  // Only an embed that is painted brings its font into the file.
  expect(pdf.toString("latin1")).toMatch(/\/FontName \/\w+\+Inter/);
});

test("the deck's keys turn a lesson's pages and go on", async ({ page, site }) => {
  await openDeck(page, deckOf(site, ['<chroma-cut lesson="explosion"></chroma-cut>', "Thanks"]));
  for (const number of [2, 3]) {
    await page.keyboard.press("ArrowRight");
    await expect(current(page).locator(".pips")).toHaveAccessibleName(`Page ${number} of 3`);
  }
  await page.keyboard.press("ArrowRight");
  expect(await slide(page)).toBe(1);
});
