// The run that the app chooses for a file, and what it says of one that cannot finish.

import { cone, dimacs, queens } from "./support/graphs.js";
import { button, choose, dropAndWatch, dropFile, expect, notice, test } from "./support/test.js";

const SLOWLY = { timeout: 60_000 };
const line = (page) => page.locator(".notices .progress");
const algorithm = (page) => page.getByLabel("Algorithm").locator("option:checked");

/** The Mycielskian of the Grötzsch graph: 23 vertices that need five colors. */
const MYCIELSKI = dimacs([
  ...cone(5, 2).flatMap(([u, v]) => [
    [u, v],
    [u + 11, v],
    [u, v + 11],
  ]),
  ...Array.from({ length: 11 }, (_, index) => [index + 12, 23]),
]);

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
  await open("#example=complete-30&colors=29&view=coloring");
  await expect(page.locator(".words")).toContainText("too large to watch", SLOWLY);
  await expect(button(page, "Watch the table run empty")).toHaveCount(0);
});

test("a run that stops early says why where it stops, and a better order needs no more", async ({
  page,
  open,
}) => {
  await open();
  await dropAndWatch(page, "queens.col", dimacs(queens(7)));
  await expect(line(page)).toContainText(/stops at cut \d+, over the memory budget/, SLOWLY);
  await expect(line(page).getByRole("button")).toHaveCount(1);
  await page.locator(".narration").click();
  await page.keyboard.press("End");
  await expect(page.locator(".narration")).toContainText(/Stopped at cut \d+: .* 256 MB/);
  await choose(page, "Other choices", "Find a better order");
  await expect(notice(page)).toContainText(
    /No order was found that needs less|This order needs at most/,
    SLOWLY,
  );
  await expect(line(page)).toContainText(/stops at|ends after/, SLOWLY);
  await choose(page, "Other choices", "See the critical subgraph");
  await expect(page.locator(".reason")).toContainText("A clique: these 7 vertices");
});
