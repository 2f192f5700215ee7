// pandoc, and Quarto, which is built on it.

import { rmSync } from "node:fs";
import { expect, test } from "../browser/support/test.js";
import { STEPS, clickThrough, example } from "./support.js";

const CONDA = ["micromamba", "run", "--prefix", process.env.CONDA_ENVIRONMENT];
const PANDOC = `pandoc deck.md --to revealjs --standalone --include-after-body plugin.html
  --variable revealjs-url=../../node_modules/reveal.js --variable theme=white --output deck.html`.split(
  /\s+/,
);

async function present(page, deck) {
  await page.goto(deck.url("deck.html"));
  await expect(page.locator(".chromacut-steps .fragment")).toHaveCount(STEPS.length - 1);
  await clickThrough(page, () => page.evaluate(() => window.Reveal.isLastSlide()));
}

test("pandoc builds a reveal.js deck whose keys step the figure", async ({ page }) => {
  const deck = example("pandoc", "pandoc");
  await deck.run(...CONDA, ...PANDOC);
  await present(page, deck);
});

test("Self-contained, pandoc's deck needs no other file", async ({ page }) => {
  const deck = example("pandoc", "pandoc-whole");
  await deck.run(...CONDA, ...PANDOC, "--embed-resources");
  rmSync(deck.path("chromacut.js"));
  await present(page, deck);
});

test("Quarto builds a self-contained deck whose keys step the figure", async ({ page }) => {
  const deck = example("quarto", "quarto");
  deck.copy("examples/pandoc/plugin.html", "plugin.html");
  await deck.run(...CONDA, "quarto", "render", "deck.qmd");
  rmSync(deck.path("chromacut.js"));
  await present(page, deck);
});
