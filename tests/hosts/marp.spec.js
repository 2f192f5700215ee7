import { expect, test } from "../browser/support/test.js";
import { clickThrough, example } from "./support.js";

test("Marp builds a deck whose clicker steps the figure", async ({ page }) => {
  const deck = example("marp", "marp");
  await deck.run("npx", "--no", "marp", "deck.md", "--html");
  await page.goto(deck.url("deck.html"));
  await clickThrough(page, async () => page.url().includes("#3"));
});

test("Marp prints the figure without its controls", async () => {
  const deck = example("marp", "marp-pdf");
  const options = ["--html", "--pdf", "--allow-local-files", "--browser-path", process.env.CHROMIUM];
  await deck.run("npx", "--no", "marp", "deck.md", ...options);
  const pages = await deck.pages("deck.pdf");
  expect(pages).toHaveLength(3);
  expect(pages[1]).toContain("cutwidth");
  expect(pages[1]).not.toContain("Play");
});
