// The run that the app chooses for a file, and what it says of one that cannot finish.

import { cone, dimacs } from "./support/graphs.js";
import { button, choose, dropAndWatch, dropFile, expect, notice, test } from "./support/test.js";

const SLOWLY = { timeout: 60_000 };
const line = (page) => page.locator(".notices .progress");
const algorithm = (page) => page.getByLabel("Algorithm").locator("option:checked");

/** Of a graph on the vertices 1 to `size`. It needs one more color. */
const mycielskian = (edges, size) => [
  ...edges.flatMap(([u, v]) => [
    [u, v],
    [u + size, v],
    [u, v + size],
  ]),
  ...Array.from({ length: size }, (_, index) => [index + size + 1, 2 * size + 1]),
];
/** 23 vertices that need five colors. */
const NEEDS_FIVE = mycielskian(cone(5, 2), 11);
const MYCIELSKI = dimacs(NEEDS_FIVE);

/** A clique of 7 in a graph that 7 colors suffice for, and that is too wide even for renaming. */
function wideAroundClique() {
  const edges = [];
  for (let v = 2; v <= 70; v++) {
    for (let u = 1; u < v; u++) {
      const isDrawn = (u * u * 31 + v * v * 17 + u * v * 13) % 101 < 22;
      if (v <= 7 || (isDrawn && u % 7 !== v % 7)) edges.push([u, v]);
    }
  }
  return edges;
}

test("a file gets a run that finishes, says so, and leaves the next graph its own", async ({
  page,
  open,
}) => {
  await open();
  await dropAndWatch(page, "mycielski.col", MYCIELSKI);
  await expect(line(page)).toContainText("Reduce would not finish", SLOWLY);
  await expect(page.locator(".notices .message")).toHaveCount(1);
  await page.locator(".narration").click();
  await page.keyboard.press("End");
  await expect(page.locator("[data-verdict=yes]")).toBeVisible(SLOWLY);
  await page.reload();
  await expect(line(page)).toContainText("Reduce would not finish");
  await page.locator(".title").click();
  await page.locator('[data-example="moser"]').click();
  await expect(algorithm(page)).toHaveText("Reduce");
});

test("the table of a wide critical subgraph does run empty", async ({ page, open }) => {
  await open();
  await dropFile(page, "mycielski.col", MYCIELSKI);
  await button(page, "Why not 4?").click();
  await button(page, "Watch the table run empty").click(SLOWLY);
  await expect(page.locator("[data-verdict=no]")).toContainText("ran empty", SLOWLY);
});

test("a table that cannot be watched to its end is not offered", async ({ page, open }) => {
  await open();
  await dropFile(page, "wider.col", dimacs(mycielskian(NEEDS_FIVE, 23)));
  await button(page, "Why not 5?").click(SLOWLY);
  await expect(page.locator(".words")).toContainText("too large to watch", SLOWLY);
  await expect(button(page, "Watch the table run empty")).toHaveCount(0);
});

test("a run that stops early says why where it stops, and a better order needs no more", async ({
  page,
  open,
}) => {
  await open();
  await dropAndWatch(page, "wide.col", dimacs(wideAroundClique()));
  await expect(line(page)).toContainText(/ends after cut \d+ of 70: the tables may not fit/, SLOWLY);
  await expect(line(page).getByRole("button")).toHaveCount(1);
  await page.locator(".narration").click();
  await page.keyboard.press("End");
  await expect(page.locator(".narration")).toContainText(/cut \d+.* 256 MB/);
  await choose(page, "Other choices", "Find a better order");
  await expect(notice(page)).toContainText(
    /No order was found that needs less|This order needs at most/,
    SLOWLY,
  );
  await expect(line(page)).toContainText(/stops at|ends after/, SLOWLY);
  await choose(page, "Other choices", "See the critical subgraph");
  await expect(page.locator(".reason")).toContainText("A clique: these 7 vertices");
});
