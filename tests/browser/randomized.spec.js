import { cone, dimacs } from "./support/graphs.js";
import {
  attributes,
  button,
  choose,
  downloadAs,
  dropAndWatch,
  dropFile,
  expect,
  expectStep,
  notice,
  order,
  settled,
  test,
} from "./support/test.js";

test("the paper's form plays to a plot, and its link replays the same weights", async ({ page, open }) => {
  await open("#example=prism&colors=3&cut=start");
  await choose(page, "Algorithm", "Randomized");
  await choose(page, "Form", "Paper's form");
  await expect(page).toHaveURL(/isolation/);
  await settled(page);
  for (let bag = 0; bag < 6; bag++) await page.keyboard.press("ArrowRight");
  await expect(page.locator(".narration")).toContainText("minus c's; most edges of b and c are now done");
  await expect(page.locator(".switched")).toHaveText(["b212 sums", "c212 sums"]);
  await expect(page.locator("[data-entry]")).toHaveCount(8);
  await button(page, "Heat map").click();
  await expect(page.locator("[data-heat]")).toBeVisible();
  await page.getByLabel("Speed").selectOption("8×");
  await button(page, "Play").click();
  await expect(page.locator("[data-verdict=yes]")).toBeVisible();
  await expect(page.locator(".graph [data-color]")).toHaveCount(6);

  const plot = () => page.locator("[data-terms] path").last().getAttribute("d");
  const [before, seed] = [await plot(), await page.locator("[data-seed]").getAttribute("data-seed")];
  await expect(page).toHaveURL(new RegExp(`algorithm=isolation&seed=${seed}&cut=end`));
  await page.reload();
  expect(await plot()).toBe(before);
  await button(page, "New weights").click();
  await expect.poll(plot).not.toBe(before);
  await button(page, "Share").click();
  expect((await downloadAs(page, "A picture", "SVG")).bytes.toString()).toContain("the lightest");
});

test("with small weights an entry opens into its sum, and the verdict is the sound run's", async ({
  page,
  open,
}) => {
  await open("#example=prism&colors=3&algorithm=random&seed=1&cut=3-row2");
  await expect(page.locator(".caveat")).toContainText("74%");
  const number = (text) => Number(text.replace("−", "-"));
  const entries = await attributes(page.locator("[data-entry]"), "data-entry");
  await page.locator("[data-entry]").nth(3).click({ force: true });
  for (const entry of entries.slice(3, 5)) {
    await expect(page.locator("[data-total]")).toHaveText(entry);
    const summands = await attributes(page.locator("[data-summand]"), "data-summand");
    expect(summands).toHaveLength(6);
    expect(summands.reduce((sum, one) => sum + number(one), 0)).toBe(number(entry));
    await page.locator(".sums .scroller").press("ArrowDown");
  }
  await page.keyboard.press("End");
  const small = await page.locator("[data-sum]").getAttribute("data-sum");
  await choose(page, "Form", "Fast form");
  await expect(page.locator("[data-sum]")).not.toHaveAttribute("data-sum", small);
  await expect(page.locator("[data-verdict=yes]")).toBeVisible();
});

test("a run over the budget is refused at once, and a better order gets it answered", async ({
  page,
  open,
}) => {
  await open("#algorithm=random&colors=3");
  await dropAndWatch(page, "mycielski.col", dimacs(cone(31, 2)));
  await choose(page, "Other orders", "The file's order");
  await button(page, "Fewer colors").click();
  await expect(page.locator(".progress")).toContainText(/Refused: the table at bag \d+ would have/);
  await page.keyboard.press("End");
  await choose(page, "Other choices", "Find a better order");
  await expect(notice(page)).toContainText("This order needs at most", { timeout: 60_000 });
  await expect(page.locator("[data-verdict=no]")).toContainText(/a chance of at most \d\.\de-1\d/);
  await button(page, "More colors").click();
  await expect(page.locator("[data-verdict=yes]")).toBeVisible();
});

test("bags can be typed or dropped, and a fault is named", async ({ page, open }) => {
  await open("#example=cycle-4&algorithm=random&seed=1");
  await page.getByLabel("Other orders").selectOption("Type bags…");
  await page.getByLabel("Bags, one a line").fill("d c\nc b a");
  await button(page, "Use these bags").click();
  await expect(page.getByRole("alert")).toContainText("no bag holds both ends of the edge from “a” to “d”");
  await page.getByLabel("Bags, one a line").fill("d c a\nc b a");
  await button(page, "Use these bags").click();
  expect(await attributes(page.locator("[data-entries]"), "data-entries")).toHaveLength(12);
  await page.locator("[data-entries] rect").nth(2).click();
  await expectStep(page, "2-row1");
  await dropFile(page, "cycle.td", "s td 2 3 4\nb 1 2 1 3\nb 2 1 3 4\n1 2");
  await choose(page, "View", "Along a line");
  await expect.poll(() => order(page)).toBe("b a c d");
});

test("the comparison measures every algorithm", async ({ page, open }) => {
  await open();
  await choose(page, "View", "Compare");
  await expect(page.locator("[data-algorithm]")).toHaveText([
    /48.*syes/,
    /renaming3.*syes/,
    /12.*syes/,
    /9.*syes/,
    /renaming-reduce3.*syes/,
    /syes/,
    /syes/,
    /syes/,
  ]);
});
