import { cone, dimacs } from "./support/graphs.js";
import {
  attributes,
  button,
  choose,
  cli,
  dropAndWatch,
  dropFile,
  expect,
  expectStep,
  notice,
  order,
  settled,
  showRun,
  test,
} from "./support/test.js";

const GRAPH = cone(5, 2);
const rows = (page, name = "data-colors") => attributes(page.locator("[data-row]"), name);

test("the first screen shows a pruned row without a click", async ({ page, open }) => {
  await open();
  await expect(page.locator('[data-status="pruned"]')).toHaveAttribute("data-colors", "1 4 2");
  await expect(page.locator("[data-cut]")).toHaveText("3 edges cross");
  expect(await attributes(page.locator("[data-bars]"), "data-kept")).toEqual(["4", "9", "8", "12", "8", "1"]);
  expect(page.workers()).toHaveLength(1);
});

test("a dropped graph plays to no with 3 colors and to a proper coloring with 4", async ({ page, open }) => {
  await open();
  await dropAndWatch(page, "mycielski.col", dimacs(GRAPH));
  await expect(page.locator(".title")).toHaveText("mycielski.col");
  await button(page, "Fewer colors").click();
  await page.getByLabel("Speed").selectOption("8×");
  await button(page, "Play").click();
  await expect(page.locator("[data-verdict]")).toHaveAttribute("data-verdict", "no", { timeout: 60_000 });
  await button(page, "More colors").click();
  await page.keyboard.press("Space");
  await expectStep(page, /^[2-9]/);
  await expect(page.locator("[data-verdict]")).toHaveAttribute("data-verdict", "yes", { timeout: 60_000 });
  const colors = await attributes(page.locator(".graph [data-vertex]"), "data-color");
  expect(colors.filter((color) => "1234".includes(color))).toHaveLength(11);
  for (const [u, v] of GRAPH) expect(colors[u - 1]).not.toBe(colors[v - 1]);
});

test("the rows and the highlighted edges are those of the core's trace", async ({ page, open }) => {
  await open();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "m.col", mimeType: "text/plain", buffer: Buffer.from(dimacs(GRAPH)) });
  await expect(page.locator(".title")).toHaveText("m.col");
  await showRun(page);
  await choose(page, "Other orders", "The file's order");
  await settled(page);
  for (const cut of cli(dimacs(GRAPH), "trace", "--colors", "4").cuts) {
    await page.keyboard.press("ArrowDown");
    await expectStep(page, String(cut.after));
    const kept = cut.kept.map((row) => row.join(" "));
    const shown = await rows(page);
    expect(shown).toEqual(kept.slice(0, Math.max(shown.length, 15)));
    await page.mouse.move(1100, 400);
    if (kept.length > shown.length) await page.mouse.wheel(0, 100_000);
    await expect.poll(async () => (await rows(page)).slice(-10)).toEqual(kept.slice(-10));
    const crossing = GRAPH.map((edge) => edge.toSorted((u, v) => u - v)).filter(
      ([u, v]) => u <= cut.after && cut.after < v,
    );
    for (const drawing of [".line", ".graph"]) {
      const lit = await attributes(page.locator(`${drawing} [data-crossing="true"]`), "data-edge");
      expect(lit.sort()).toEqual(crossing.map((edge) => edge.join(" ")).sort());
    }
    const bars = await page
      .locator(`[data-bars="${cut.after}"]`)
      .evaluate(({ dataset }) => [dataset.naive, dataset.candidates, dataset.kept, dataset.bound]);
    expect(bars.map(Number)).toEqual([cut.naive, cut.candidates, kept.length, cut.bound]);
  }
});

test("keys, buttons and the scrubber step both ways", async ({ page, open }) => {
  await open("#example=prism&colors=4&cut=3");
  for (const [key, step] of [
    ["ArrowLeft", "3-row18"],
    ["Shift+ArrowLeft", "3-project"],
    ["ArrowUp", "2"],
    ["ArrowRight", "3-extend"],
    ["End", "end"],
    ["Home", "start"],
  ]) {
    await page.keyboard.press(key);
    await expectStep(page, step);
  }
  await page.getByLabel("Step by").selectOption("by vertex");
  await button(page, "Step forward").click();
  await expectStep(page, "1");
  const { width } = await page.getByRole("slider").boundingBox();
  await page.getByRole("slider").click({ position: { x: (width * 4.15) / 6, y: 12 } });
  await expectStep(page, "5-extend");
  await choose(page, "Algorithm", "Naive");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".table")).toHaveAttribute("data-rows", "48");
});

test("a row that is arriving is drawn in its place", async ({ page, open }) => {
  await open("#example=prism&cut=3-row18");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".fold")).toHaveCount(10);
  const tops = await page.evaluate(() => {
    const row = document.querySelector('[data-row="7"]');
    const [animation] = row.getAnimations();
    return [0, 10_000].map((time) => ((animation.currentTime = time), row.getBoundingClientRect().top));
  });
  expect(tops[0]).toBeGreaterThan(tops[1] + 30);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.keyboard.press("ArrowRight");
  await expect(page.locator('[data-row="7"]')).toHaveCSS("animation-name", "none");
});

test("pointing links the views, and a click on a bar goes to its cut", async ({ page, open }) => {
  await open();
  await page.locator('[data-row="6"] circle').first().hover({ force: true });
  for (const drawing of [".line", ".graph"]) {
    await expect
      // The right side has the colors that the Why panel argues with.
      .poll(async () => (await attributes(page.locator(`${drawing} [data-color]`), "data-color")).slice(0, 3))
      .toEqual(["2", "1", "3"]);
  }
  await page.locator('[data-bars="5"] rect').first().hover();
  await expectStep(page, "5");
  await page.mouse.move(700, 20);
  await expectStep(page, "3-row5");
  await page.locator('[data-bars="2"] rect').first().click();
  await page.mouse.move(700, 20);
  await expectStep(page, "2");
});

test("links can be typed by hand, also over an open page", async ({ page, open }) => {
  await open("#edges=a-b,b-c,c-a&colors=2");
  await page.keyboard.press("End");
  await expect(page.locator('[data-verdict="no"]')).toContainText("empty at cut 3");
  await open("#edges=x-y&colours=5");
  await expect.poll(() => order(page)).toBe("x y");
  await expect(notice(page)).toContainText("Ignored “colours”");
});

test("a bad file names its line and leaves the graph", async ({ page, open }) => {
  await open();
  await dropFile(page, "bad.col", "p edge 2 1\ne 1 <b>");
  await expect(page.getByRole("alert")).toContainText(
    "bad.col could not be opened: line 2: expected a vertex from 1 to 2, found “<b>”",
  );
  expect(await order(page)).toBe("a b c d e f");
});

test("a run over the budget stops, and its steps stay viewable", async ({ page, open }) => {
  await open("#example=complete-30&algorithm=naive&cut=end");
  await expect(page.locator(".narration")).toContainText(
    "Stopped at cut 5: its 17,100,720 rows do not fit in 256 MB; try Reduce",
  );
  await expect(page.locator("[data-verdict]")).toHaveCount(0);
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(".table")).toHaveAttribute("data-rows", "657720");
  await page.mouse.move(1100, 400);
  await page.mouse.wheel(0, 1e8);
  await expect.poll(async () => (await rows(page)).at(-1)).toBe("30 29 28 27");
});

test("long work shows progress, leaves the page alive, and can be cancelled", async ({ page, site }) => {
  await page.goto(`${site.app}#example=grid-12-100&colors=6`);
  await expect(page.locator(".working")).toContainText(/Computing cut \d\d of 1200/);
  await page.keyboard.press("ArrowDown");
  await expectStep(page, "1");
  await button(page, "Cancel").click();
  await expect(button(page, "Run again")).toBeVisible();
});
