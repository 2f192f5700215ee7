// Any part, and part by part, by pointer, finger and keys.

import {
  attributes,
  button,
  cli,
  downloadAs,
  drag,
  expect,
  expectStep,
  settled,
  test,
  vertexAt,
} from "./support/test.js";

const PRISM = "a b\nb c\na c\nd e\ne f\nd f\na d\nb e\nc f";
const expectCounts = (page, counts) =>
  expect(page.locator(".numbers [data-counts]")).toHaveAttribute("data-counts", counts);
const leaving = async (page) =>
  (await attributes(page.locator(".stage [data-crossing=true]"), "data-edge")).sort();
const at = (page, label) => vertexAt(page, ".stage", label);

/** The corners of a box around these vertices. */
async function around(page, labels) {
  const places = await Promise.all([...labels].map((label) => at(page, label)));
  const [xs, ys] = [places.map(({ x }) => x), places.map(({ y }) => y)];
  const [left, right, top, bottom] = [
    Math.min(...xs) - 24,
    Math.max(...xs) + 24,
    Math.min(...ys) - 24,
    Math.max(...ys) + 24,
  ];
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

test("the numbers and the edges that leave follow a loop as it is drawn, and one undo takes it back", async ({
  page,
  open,
}) => {
  await open("#example=prism&view=part&part=f");
  const [first, ...others] = await around(page, "abc");
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  for (const { x, y } of others) await page.mouse.move(x, y, { steps: 5 });
  await expectCounts(page, "24 24 8");
  expect(await leaving(page)).toEqual(["a d", "b e", "c f"]);
  await page.mouse.up();
  const { kept } = cli(PRISM, "part", "--colors", "4", "--vertices", "a,b,c");
  expect(await attributes(page.locator(".table [data-colors]"), "data-colors")).toEqual(
    kept.map((row) => row.join(" ")),
  );
  await expect(page).toHaveURL(/doc=/);
  await button(page, "Undo").click();
  await expectCounts(page, "4 4 4");
  await button(page, "Redo").click();
  await page.waitForTimeout(600);
  await page.reload();
  await expectCounts(page, "24 24 8");
});

test("a finger draws a loop too", async ({ page, open }) => {
  await open("#example=prism&view=part&part=f");
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setTouchEmulationEnabled", { enabled: true });
  const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const [first, ...others] = await around(page, "abc");
  await touch("touchStart", [first]);
  for (const corner of others) await touch("touchMove", [corner]);
  await touch("touchEnd", []);
  await expectCounts(page, "24 24 8");
});

test("a click or Enter takes a vertex in and out", async ({ page, open }) => {
  await open("#example=prism&view=part&part=a,b");
  const { x, y } = await at(page, "c");
  await page.mouse.click(x, y);
  await expectCounts(page, "24 24 8");
  await page.locator(".stage .pannable").focus();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await expectCounts(page, "12 12 9");
  expect(await leaving(page)).toEqual(["a b", "a c", "b e", "c f"]);
});

test("a kept row paints the part, and the others can be watched and challenged", async ({ page, open }) => {
  await open("#example=prism&view=part&part=a,b,c");
  const row = await page.locator('.table [data-colors="2 1 3"]').boundingBox();
  await page.mouse.move(row.x + 40, row.y + row.height / 2);
  await expect(page.locator('.stage [data-vertex="a"]')).toHaveAttribute("data-color", "2");
  await button(page, "Try to beat it").click();
  await button(page, "Search for me").click();
  await expect(page.locator(".why")).toContainText("No coloring of the outside has lost all its partners");
  await button(page, "Done").click();
  await button(page, "Watch the other 16 go").click();
  await expect(page.locator(".why")).toContainText("Why this row can go", { timeout: 30_000 });
});

test("the view opens with a part that prunes, and finds others", async ({ page, open }) => {
  await open("#example=hanoi-3&view=part");
  const [, differing, enough] = (await page.locator("[data-counts]").getAttribute("data-counts")).split(" ");
  expect(Number(differing)).toBeGreaterThan(Number(enough));
  const before = await leaving(page);
  await button(page, "Find a good part").click();
  await expect.poll(() => leaving(page)).not.toEqual(before);
});

test("with too few colors it says why, and an empty table is a no", async ({ page, open }) => {
  await open("#example=prism&view=part&part=a&colors=4");
  await expect(page.locator(".narration")).toContainText("Nothing can be pruned");
  await button(page, "Try 5 colors").click();
  await expectCounts(page, "5 5 4");
  await open("#example=prism&view=part&part=a,b,c&colors=2");
  await expect(page.locator(".narration")).toContainText("this part alone cannot be colored");
});

test("a drag merges two parts, and Best tree takes that back", async ({ page, open }) => {
  await open("#example=prism&view=tree");
  const detail = page.locator(".stage .heading .detail");
  await expect(detail).toHaveText(/largest table 9, best line \d+/);
  await drag(page, await at(page, "a"), await at(page, "f"));
  await expectStep(page, "1");
  await expectCounts(page, "16 16 16 16");
  await expect(detail).not.toContainText("largest table 9");
  await button(page, "Best tree").click();
  await expect(detail).toContainText("largest table 9");
  await button(page, "Undo").click();
  await expectCounts(page, "16 16 16 16");
});

test("at the root the coloring flows down, and the line keeps its own step", async ({ page, open }) => {
  await open("#example=hanoi-3&cut=5");
  await button(page, "Part by part").click();
  await settled(page);
  await button(page, "To the end").click();
  await expect(page.locator(".narration")).toHaveAttribute("data-verdict", "yes");
  await expect(page.locator(".stage [data-vertex][data-color]")).toHaveCount(27);
  await expect(page.locator(".stage [data-clash=true]")).toHaveCount(0);
  await button(page, "Along a line").click();
  await expectStep(page, "5");
});

test("both views are exported, and work in the element", async ({ page, open, site }) => {
  for (const [link, words] of [
    ["view=part&part=a,b,c", "are enough"],
    ["view=tree&cut=2", "Two parts merge"],
  ]) {
    await page.goto("about:blank");
    await open(`#example=prism&${link}`);
    await button(page, "Share").click();
    expect((await downloadAs(page, "A picture", "SVG")).bytes.toString()).toContain(words);
  }
  const embed = (attributes) => `<chroma-cut example="prism" ${attributes}></chroma-cut>`;
  await page.goto(
    site.add(
      `<script src="dist/chromacut.js"></script>${embed('view="part" part="a,b,c"')}${embed('view="tree" cut="1"')}`,
    ),
  );
  await expect(page.locator('.part [data-counts="24 24 8"]')).toBeVisible();
  await expect(page.locator(".dendrogram [data-node]")).not.toHaveCount(0);
});

test("a link with an unknown label or a wrong tree names it", async ({ page, site }) => {
  await page.goto(`${site.app}#example=prism&view=tree&tree=["a","b"]`);
  await expect(page.getByRole("alert")).toContainText("the tree misses “c”");
});
