import { expect, test } from "../browser/support/test.js";
import { STEPS, clickThrough, example } from "./support.js";

const SCRIPT = "public/chromacut.js";

test("Slidev builds a deck under a base URL whose clicks step the figure", async ({ page, site }) => {
  const deck = example("slidev", "slidev", SCRIPT);
  const address = `${site.root}/examples/built/slidev/dist/`;
  await deck.run("npx", "--no", "slidev", "build", "--base", new URL(address).pathname);
  await page.goto(address);
  await expect(page.getByRole("heading", { name: "Coloring along a line" })).toBeVisible();
  await clickThrough(page, () => page.getByRole("heading", { name: "Thanks" }).isVisible());
});

test("Slidev exports a page for each step", async () => {
  const deck = example("slidev", "slidev-pdf", SCRIPT);
  const options = ["--with-clicks", "--output", "deck.pdf", "--executable-path", process.env.CHROMIUM];
  await deck.run("npx", "--no", "slidev", "export", ...options);
  const figures = (await deck.pages("deck.pdf")).slice(1, -1);
  expect(new Set(figures).size).toBe(STEPS.length);
  for (const text of figures) expect(text).toContain("cutwidth");
});
