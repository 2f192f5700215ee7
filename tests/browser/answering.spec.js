import { cone, dimacs, map, queens, sudoku } from "./support/graphs.js";
import {
  attributes,
  button,
  choose,
  download,
  dropAndWatch,
  dropFile,
  expect,
  order,
  settled,
  test,
} from "./support/test.js";

const answer = (page) => page.locator("[data-answer]");
const colors = (page) => page.getByLabel("Number of colors");
const marked = async (page) => (await attributes(page.locator("[data-critical]"), "data-vertex")).sort();

async function expectProperDownload(page, edges, most) {
  const { bytes } = await download(page, "Download as a table");
  const [header, ...lines] = bytes.toString().trim().split("\r\n");
  const colorOf = Object.fromEntries(lines.map((line) => JSON.parse(`[${line}]`)));
  expect([header, lines.length]).toEqual(["vertex,color", new Set(edges.flat()).size]);
  expect(new Set(Object.values(colorOf)).size).toBe(most);
  expect(edges.filter(([u, v]) => colorOf[u] === colorOf[v])).toEqual([]);
}

test("dropped graphs get their answer and just enough colors, with no click", async ({ page, open }) => {
  await open();
  for (const [name, edges, number] of [
    ["queens.col", queens(6), 7],
    ["sudoku.col", sudoku(), 9],
    ["cone.col", cone(9, 12), 4],
    ["more-queens.col", queens(8), 9],
    ["map.col", map(63), 4],
  ]) {
    await dropFile(page, name, dimacs(edges));
    await expect(page.locator(".title")).toHaveText(name);
    await expect(answer(page)).toHaveAttribute("data-chromatic", String(number));
    await expect(answer(page)).toHaveAttribute("data-answer", "yes");
    await expect(colors(page)).toHaveValue(String(number));
  }
});

test("the header follows the colors and the edits", async ({ page, open }) => {
  await open("#edges=a-b,b-c,c-a&colors=3");
  await expect(answer(page)).toHaveText("YesIt needs 3.Why not 2?");
  await button(page, "Fewer colors").click();
  await expect(answer(page)).toHaveAttribute("data-answer", "no");
  await button(page, "Draw").click();
  await page.locator('.graph [data-vertex="a"]').click();
  await page.keyboard.press("Delete");
  await expect(answer(page)).toHaveText("YesIt needs 2.Why not 1?");
});

test("a reason is marked, runs to an empty table, and leads back", async ({ page, open }) => {
  await open("#edges=a-b,b-c,c-d,d-e,e-a,h-a,h-b,h-c,h-d,h-e,b-f,c-f,f-g&colors=4&cut=2");
  const [before, address] = [await order(page), page.url()];
  await button(page, "Why not 3?").click();
  await expect(page.locator(".reason")).toContainText("An odd wheel: a cycle of 5 vertices");
  expect(await marked(page)).toEqual([..."abcdeh"]);
  await button(page, "Watch the table run empty").click();
  await expect(page.locator("[data-verdict=no]")).toBeVisible({ timeout: 30_000 });
  expect((await order(page)).split(" ").sort()).toEqual([..."abcdeh"]);
  await expect(colors(page)).toHaveValue("3");
  await button(page, "Back to the whole graph").click();
  await settled(page);
  expect(await order(page)).toBe(before);
  await expect(colors(page)).toHaveValue("4");
  await expect(page.locator(".narration")).toHaveAttribute("data-step", "2");
  await page.reload();
  await settled(page);
  expect([await order(page), page.url() === address]).toEqual([before, false]);
});

test("the coloring is drawn and can be downloaded", async ({ page, open }) => {
  await open();
  await dropFile(page, "queens.col", dimacs(queens(6)));
  await expect(answer(page)).toHaveAttribute("data-chromatic", "7");
  await expect(page.locator(".graph [data-color]")).toHaveCount(36);
  await expect(page.locator("[data-lower]")).toContainText("at least 7, by the SAT solver");
  await expectProperDownload(page, queens(6), 7);
  await page.getByRole("button", { name: /^Along a line A cut sweeps/ }).click();
  await expect(page.locator(".table")).toBeVisible();
  await expect(page.locator(".narration")).toHaveAttribute("data-step", /^[1-9]/);
  await button(page, "Yes").click();
  await expect(page.locator(".graph [data-color]")).toHaveCount(36);
});

test("lists count for the answer and for its reason", async ({ page, open }) => {
  await open();
  const vertices = [..."abcd"].map((label) => ({ label, list: { a: [1], c: [2] }[label] }));
  const edges = ["ab", "bc", "cd"].map((edge) => [...edge]);
  const saved = { format: "chromacut", version: 1, colors: 2, vertices, edges };
  await dropFile(page, "lists.json", JSON.stringify(saved));
  await expect(answer(page)).toHaveText("NoWithout lists it needs 2.Why not 2?");
  await button(page, "Why not 2?").click();
  await expect.poll(() => marked(page)).toEqual([..."abc"]);
  await button(page, "More colors").click();
  await expect(answer(page)).toHaveAttribute("data-answer", "yes");
});

test("a file gets a good order, its own is in the menu, and a link keeps what it has", async ({
  page,
  open,
}) => {
  await open("#edges=1-4,4-2,2-5,5-3&order=1,2,3,4,5&colors=5");
  expect(await order(page)).toBe("1 2 3 4 5");
  await expect(colors(page)).toHaveValue("5");
  await dropAndWatch(page, "path.col", "p edge 5 4\ne 1 4\ne 4 2\ne 2 5\ne 5 3");
  await expect(page.locator("[data-cutwidth]")).toHaveAttribute("data-cutwidth", "1");
  await choose(page, "Other orders", "The file's order");
  await expect.poll(() => order(page)).toBe("1 2 3 4 5");
});

test("a graph that is too large to draw gets its answer, its coloring and its reason", async ({
  page,
  open,
}) => {
  await open();
  const edges = map(150);
  await dropFile(page, "map.col", dimacs(edges));
  await expect(answer(page)).toHaveAttribute("data-chromatic", "4", { timeout: 60_000 });
  await expectProperDownload(page, edges, 4);
  await button(page, "Why not 3?").click();
  await expect(page.locator(".reason")).toHaveAttribute("data-minimal", "true", { timeout: 60_000 });
  await button(page, "Watch the table run empty").click();
  await expect(page.locator("[data-verdict=no]")).toBeVisible({ timeout: 30_000 });
  await button(page, "Back to the whole graph").click();
  await expect(page.locator(".title")).toHaveText("map.col");
  await button(page, "Close").click();
  await expect(page.locator(".title")).toHaveText("Triangular prism");
});

test("a hard graph shows its bounds, and the search can be stopped", async ({ page, site }) => {
  await page.goto(`${site.app}#example=random-150-2500-1&colors=2`);
  await expect(answer(page)).toContainText(/It needs \d+ to \d+/);
  await expect(answer(page)).not.toHaveAttribute("data-chromatic");
  await button(page, "Coloring").click();
  await button(page, "Stop searching").click();
  await expect(button(page, "Search on")).toBeVisible();
});

test("a large graph is in the address bar once the worker has written it", async ({ page, open }) => {
  await open();
  await dropFile(page, "map.col", dimacs(map(25)));
  await expect(page).toHaveURL(/#doc=/);
  await page.reload();
  await expect(page.locator(".title")).toHaveText("map.col");
  await expect(answer(page)).toHaveAttribute("data-chromatic", "4");
});
