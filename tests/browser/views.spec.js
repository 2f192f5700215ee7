import { dimacs, map, queens } from "./support/graphs.js";
import {
  attributes,
  button,
  choose,
  downloadAs,
  dropFile,
  expect,
  notice,
  settled,
  shareAs,
  test,
} from "./support/test.js";

const WHEEL = "#edges=a-b,b-c,c-d,d-e,e-a,h-a,h-b,h-c,h-d,h-e,e-f&colors=4";
const tab = (page) => page.locator(".tabs [aria-pressed=true]");

test("a file opens on its coloring, with one line of notice and no talk of memory", async ({
  page,
  open,
}) => {
  await open();
  await dropFile(page, "queens.col", `${dimacs(queens(7))}\ne 1 1`);
  await expect(page.locator(".graph [data-color]")).toHaveCount(49);
  await expect(tab(page)).toHaveText("Coloring");
  await expect(page.locator(".message")).toHaveCount(1);
  await expect(notice(page)).toContainText(/DIMACS file, 49 vertices.*Dropped 1 loop/);
  await page.keyboard.press("ArrowRight");
  await expect(tab(page)).toHaveText("Along a line");
  await expect(page.locator(".notices .progress")).toContainText(/would not finish/, { timeout: 60_000 });
  await expect(page.locator(".message")).toHaveCount(1);
});

test("the view is in the link, and stays for another example", async ({ page, open }) => {
  await open("#example=prism");
  await choose(page, "View", "Matrices");
  await expect(page).toHaveURL(/&view=matrices$/);
  await page.reload();
  await expect(page.locator(".views.chosen")).toContainText("Matrices");
  await button(page, "Coloring").click();
  await page.locator(".title").click();
  await page.locator('[data-example="moser"]').click();
  await expect(page).toHaveURL(/example=moser.*&view=coloring$/);
  await expect(tab(page)).toHaveText("Coloring");
  await page.goto(page.url().replace(/#.*/, "#example=petersen&view=sideways"));
  await expect(tab(page)).toHaveText("Along a line");
  await expect(notice(page)).toContainText("sideways");
});

test("a no shows its reason, and a coloring with more colors", async ({ page, open }) => {
  await open(`${WHEEL}&view=coloring`);
  await button(page, "Fewer colors").click();
  await expect(page.locator(".reason")).toContainText("An odd wheel");
  await expect(page.locator(".words")).toContainText("A coloring with 4 colors");
  await button(page, "Watch the table run empty").click();
  await expect(page.locator("[data-verdict=no]")).toBeVisible({ timeout: 30_000 });
  await button(page, "Back to the whole graph").click();
  await expect(tab(page)).toHaveText("Coloring");
});

for (const [name, enter, mark] of [
  ["the board", (page) => button(page, "Draw").click(), ".easel"],
  ["the comparison", (page) => choose(page, "View", "Compare"), "[data-view=compare]"],
]) {
  test(`Why not? leads back to ${name}`, async ({ page, open }) => {
    await open(WHEEL);
    await enter(page);
    await page.locator(".verdict .link").click();
    await expect(page.locator(".exhibit .reason")).toContainText("An odd wheel");
    await expect(page.locator(mark)).toHaveCount(0);
    await button(page, "Back").click();
    await expect(page.locator(mark)).toBeVisible();
  });
}

test("a name is found in a graph that is too large for names", async ({ page, open }) => {
  await open();
  await dropFile(page, "map.col", dimacs(map(30)));
  await expect(page.locator("[data-answer=yes]")).toBeVisible();
  await settled(page);
  await page.getByLabel("Find a name").pressSequentially("417");
  const color = await page.locator('[data-vertex="417"][data-selected]').getAttribute("data-color");
  await expect(page.locator(".found")).toHaveText(`“417” has color ${color}`);
  await page.getByLabel("Find a name").pressSequentially(" x");
  await expect(page.locator(".found")).toHaveText("No such name");
});

test("an embed and a presentation can show the coloring", async ({ page, open }) => {
  await open("#example=petersen&colors=3&view=coloring");
  await button(page, "Present").click();
  await expect(page.locator(".presenting .graph [data-color]")).toHaveCount(10);
  await button(page, "Exit").click();
  await page.goto("about:blank");
  await open("#embed&example=petersen&colors=3&view=coloring");
  await expect(page.locator(".embedded .graph [data-color]")).toHaveCount(10);
});

test("the drawing swaps places with the line, and stays there", async ({ page, open }) => {
  await open("#example=prism&cut=3");
  await button(page, "Swap the drawing and the line").click();
  await expect(page.locator(".stage .pannable [data-crossing=true]")).toHaveCount(3);
  await expect(page.locator(".graph .line [data-vertex]")).toHaveCount(6);
  await expect(page).toHaveURL(/&view=drawing$/);
  await page.reload();
  await button(page, "Coloring").click();
  await button(page, "Along a line").click();
  await expect(page.locator(".stage")).toHaveAttribute("data-view", "drawing");
  await button(page, "Swap the drawing and the line").click();
  await expect(page.locator(".stage .line")).toBeVisible();
});

test("the plots have the stage to themselves, and the matrices step by cuts", async ({ page, open }) => {
  await open("#example=prism&cut=3");
  for (const view of ["Compare", "Any number of colors", "Matrices"]) {
    await choose(page, "View", view);
    await expect(page.locator(".stage")).toHaveAttribute("aria-label", view);
    await expect(page.locator(".panel")).toHaveCount(1);
  }
  await page.locator(".narration").click();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".stage [data-cut]")).toHaveAttribute("data-cut", "4");
});

test("a reason is in the link, in Present and in the picture", async ({ page, open }) => {
  await open(WHEEL);
  await page.locator(".verdict .link").click();
  await expect(page).toHaveURL(/&why-not=3$/);
  await page.reload();
  await expect(page.locator(".reason")).toContainText("An odd wheel");
  await button(page, "Share").click();
  expect((await downloadAs(page, "A picture", "SVG")).bytes.toString()).toContain("An odd wheel");
  await page.keyboard.press("Escape");
  await button(page, "Present").click();
  await expect(page.locator(".presenting [data-critical]")).toHaveCount(6);

  await page.goto("about:blank");
  await open(`${WHEEL}&why-not=9`);
  await expect(tab(page)).toHaveText("Along a line");
});

test("Share gives the coloring and the times that are on the screen", async ({ page, open }) => {
  await open("#example=petersen&colors=3&view=coloring");
  await expect(page.locator(".graph [data-color]")).toHaveCount(10);
  const [labels, colors] = await Promise.all(
    ["data-vertex", "data-color"].map((name) => attributes(page.locator(".graph [data-color]"), name)),
  );
  await button(page, "Share").click();
  const table = (await downloadAs(page, "A picture", "Data as CSV")).bytes.toString();
  for (const [index, label] of labels.entries()) expect(table).toContain(`"${label}",${colors[index]}\r\n`);
  await page.keyboard.press("Escape");

  await choose(page, "View", "Compare");
  await expect(page.locator(".narration")).toContainText("answers soonest");
  const times = await page.locator("[data-algorithm] text", { hasText: /\d .?s$/ }).allTextContents();
  expect(times).toHaveLength(8);
  await button(page, "Share").click();
  const picture = (await downloadAs(page, "A picture", "SVG")).bytes.toString();
  for (const time of times) expect(picture).toContain(`>${time}<`);
  await shareAs(page, "A web deck");
  await expect(page.locator("chroma-cut .panel")).toHaveCount(1);
  await expect(page.locator("chroma-cut [data-algorithm]")).toHaveCount(8);
});
