import { button, dropFile, expect, test } from "./support/test.js";

async function openBounds(page, open) {
  await open();
  await page.locator(".title").click();
  await button(page, "From a formula…").click();
}

test("flipping a variable mends a clause at every stage", async ({ page, open }) => {
  await openBounds(page, open);
  for (const stage of ["G₁ lists", "G₂ plain", "G₃ planar", "Bounded degree"]) {
    await button(page, stage).click();
    await expect(page.locator("dialog")).toContainText("Clause 3 (“not x1 or not x3 or not x4”) fails");
    await expect(page.locator("[data-failed]")).not.toHaveAttribute("data-failed", "0");
    await button(page, "x1 = true").click();
    await expect(page.locator("[data-failed]")).toHaveAttribute("data-failed", "0");
    await button(page, "x1 = false").click();
  }
  await button(page, "Gadgets").click();
  await button(page, "u = 1").click();
  await expect(page.locator("[data-failed]")).toHaveAttribute("data-failed", "9");
});

test("the DP's coloring is decoded into an assignment", async ({ page, open }) => {
  await open();
  await dropFile(page, "small.cnf", "p cnf 2 2\n1 0\n-1 -2 0\n");
  await button(page, "Run the DP on it").click();
  await expect(page.locator("[data-role]")).toContainText(/“not x2” beside clause 1.*color 2 means true/);
  await page.keyboard.press("End");
  await expect(page.locator("[data-assignment]")).toContainText("x1 = true, x2 = false");
});

for (const stage of ["G₃ planar", "Bounded degree"]) {
  test(`the default formula is solved through ${stage}`, async ({ page, open }) => {
    await openBounds(page, open);
    await button(page, stage).click();
    await button(page, "Run the DP on it").click();
    await page.keyboard.press("End");
    await expect(page.locator("[data-assignment]")).toContainText("a satisfying assignment", {
      timeout: 60_000,
    });
  });
}

test("a faulty formula is named and kept", async ({ page, open }) => {
  await openBounds(page, open);
  await page.getByLabel("Formula").fill("(a | b");
  await expect(page.getByRole("alert")).toContainText("expected “)”");
  await page.keyboard.press("Escape");
  await page.locator(".title").click();
  await button(page, "From a formula…").click();
  await expect(page.getByLabel("Formula")).toHaveValue("(a | b");
});
