import { readFileSync, rmSync } from "node:fs";
import { button, expect, expectStep, shareAs, test } from "../browser/support/test.js";
import { STEPS, example } from "./support.js";

test("Jupyter runs the cell, and its output stands alone", async ({ page }) => {
  const notebook = example("jupyter", "jupyter");
  // The other templates load scripts from the network.
  await notebook.run(
    "jupyter",
    "nbconvert",
    "--execute",
    "--to",
    "html",
    "--template",
    "basic",
    "figure.ipynb",
  );
  rmSync(notebook.path("chromacut.js"));
  await page.goto(notebook.url("figure.html"));
  const figure = page.frameLocator("iframe");
  await expectStep(figure, STEPS[0]);
  for (const step of STEPS.slice(1)) {
    await button(figure, "Step forward").click();
    await expectStep(figure, step);
  }
});

test("Share offers the cell that was run", async ({ page, open }) => {
  await open("#example=prism");
  await button(page, "Share").click();
  await shareAs(page, "A web deck", "Jupyter");
  const { cells } = JSON.parse(readFileSync("examples/jupyter/figure.ipynb", "utf8"));
  const withoutFigure = (cell) => cell.replace(/^figure = .*$/m, "");
  const offered = await page.locator("dialog textarea").inputValue();
  expect(withoutFigure(offered)).toBe(withoutFigure(cells[1].source.join("")));
});
