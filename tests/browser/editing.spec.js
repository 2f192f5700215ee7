import {
  attributes,
  button,
  drag,
  edges,
  expect,
  expectStep,
  notice,
  order,
  settled,
  test,
  vertexAt,
  watchErrors,
} from "./support/test.js";

const TRIANGLE = ["a b", "a c", "b c"];

async function corners(page) {
  const { x, y, width, height } = await page.locator(".graph .drawing").boundingBox();
  return [
    [0.25, 0.25],
    [0.75, 0.3],
    [0.5, 0.75],
  ].map(([across, down]) => ({ x: x + across * width, y: y + down * height }));
}

/** The same for every way of building: undo, redo, and the link in a browser that has seen nothing. */
async function checkReorderedTriangle(page, browser, errors, undo, redo) {
  await expect.poll(() => order(page)).toBe("b c a");
  expect(await edges(page)).toEqual(TRIANGLE);
  await undo();
  await expect.poll(() => order(page)).not.toBe("b c a");
  await redo();
  await expect.poll(() => order(page)).toBe("b c a");
  if (await button(page, "Done").isVisible()) await button(page, "Done").click();
  await page.evaluate(() => document.activeElement.blur());
  for (const key of ["Escape", "ArrowDown", "ArrowDown", "ArrowLeft"]) await page.keyboard.press(key);
  await page.mouse.move(0, 0);
  if (await button(page, "Fit").isVisible()) await button(page, "Fit").click();
  await button(page, "Share").click();
  await button(page, "A link").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");

  const context = await browser.newContext({ viewport: page.viewportSize() });
  watchErrors(context, errors);
  const fresh = await context.newPage();
  await fresh.goto(link);
  await expectStep(fresh, "2-row9");
  const picture = (page) =>
    page
      .locator(".scene :is(path, circle, text)")
      .evaluateAll((all) =>
        all
          .map(
            (one) => JSON.stringify(one.getBoundingClientRect()) + one.textContent + one.getAttribute("fill"),
          )
          .sort(),
      );
  await expect(async () => expect(await picture(fresh)).toEqual(await picture(page))).toPass({
    timeout: 10_000,
  });
  await context.close();
}

test("a graph is built with the mouse", async ({ page, open, browser, errors }) => {
  await open();
  await page.locator(".title").click();
  await button(page, "New empty graph").click();
  const [a, b, c] = await corners(page);
  for (const { x, y } of [a, b, c]) await page.mouse.click(x, y);
  for (const [from, to] of [
    [a, b],
    [b, c],
    [c, a],
  ])
    await drag(page, from, to);
  await settled(page);
  await drag(page, await vertexAt(page, ".line", "a"), await vertexAt(page, ".line", "c"));
  await checkReorderedTriangle(
    page,
    browser,
    errors,
    () => page.keyboard.press("Meta+z"),
    () => page.keyboard.press("Meta+Shift+z"),
  );
});

test("a graph is built with the keyboard alone", async ({ page, open, browser, errors }) => {
  await open();
  const tabTo = async (locator) => {
    for (let presses = 0; !(await locator.evaluate((one) => one === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(80);
      await page.keyboard.press("Tab");
    }
  };
  for (const control of [page.locator(".title"), button(page, "New empty graph")]) {
    await tabTo(control);
    await page.keyboard.press("Enter");
  }
  await tabTo(page.locator(".graph .drawing"));
  const join = ["c", "ArrowRight", "Enter"];
  for (const key of ["n", "n", "n", "Shift+ArrowDown", ...join, ...join, ...join, "Escape"])
    await page.keyboard.press(key);
  await tabTo(page.locator(".line"));
  for (const key of ["ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight"]) await page.keyboard.press(key);
  await checkReorderedTriangle(
    page,
    browser,
    errors,
    () => page.keyboard.press("Control+z"),
    () => page.keyboard.press("Control+y"),
  );
});

test("keys that outrun the drawing all count", async ({ page, open }) => {
  await open("#edges=a-b,c-d");
  await button(page, "Draw").click();
  await page.locator(".graph .drawing").focus();
  // yew puts off rendering with a timer once a frame's time is used up. Here it always is.
  await page.evaluate(() => {
    const [now, wait] = [Date.now, setTimeout];
    let lag = 0;
    Date.now = () => now() + (lag += 20);
    window.setTimeout = (call, delay) => wait(call, delay || 300);
  });
  const join = ["c", "ArrowRight", "Enter"];
  for (const key of ["ArrowRight", "ArrowRight", ...join, "ArrowRight", ...join])
    await page.keyboard.press(key);
  await page.locator(".line").focus();
  for (const key of ["ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight"]) await page.keyboard.press(key);
  await expect.poll(() => edges(page)).toEqual(["a b", "a d", "b c", "c d"]);
  await expect.poll(() => order(page)).toBe("a c d b");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a graph is built by touch", async ({ page, open, browser, errors, context }) => {
    await open();
    const device = await context.newCDPSession(page);
    const swipe = async (...fingers) => {
      const at = (share) =>
        fingers.map(([from, to], id) => ({
          id,
          x: from.x + share * (to.x - from.x),
          y: from.y + share * (to.y - from.y),
        }));
      await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
      for (const share of [0.3, 0.6, 1])
        await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await page.locator(".title").tap();
    await button(page, "New empty graph").tap();
    const [a, b, c] = await corners(page);
    for (const { x, y } of [a, b, c]) await page.touchscreen.tap(x, y);
    for (const pair of [
      [a, b],
      [b, c],
      [c, a],
    ])
      await swipe(pair);
    await swipe([a, { x: a.x + 45, y: a.y }], [b, { x: b.x - 45, y: b.y }]);
    const [left, right] = [await vertexAt(page, ".graph", "a"), await vertexAt(page, ".graph", "b")];
    expect(right.x - left.x).toBeLessThan(0.7 * (b.x - a.x));
    await button(page, "Done").tap();
    await settled(page);
    await swipe([await vertexAt(page, ".line", "a"), await vertexAt(page, ".line", "c")]);
    await checkReorderedTriangle(
      page,
      browser,
      errors,
      () => button(page, "Undo").tap(),
      () => button(page, "Redo").tap(),
    );
  });
});

test("cuts, bounds and tables follow a vertex while it is held", async ({ page, open }) => {
  await open("#example=prism&cut=3");
  await drag(page, await vertexAt(page, ".line", "a"), await vertexAt(page, ".line", "f"), async () => {
    await expect(page.locator("[data-cut]")).toHaveText("7 edges cross");
    await expect(page.locator('[data-bars="3"]')).toHaveAttribute("data-bound", "36");
    await expect(page.locator(".table")).toHaveAttribute("data-rows", "36");
  });
  await expectStep(page, "3");
});

test("the edge list and the drawing stay in step, and a half-typed line destroys nothing", async ({
  page,
  open,
}) => {
  await open("#edges=a-b,b-c");
  await button(page, "Draw").click();
  const text = page.getByLabel("Edges, one a line");
  await drag(page, await vertexAt(page, ".graph", "a"), await vertexAt(page, ".graph", "c"));
  await expect(text).toHaveValue("a b\na c\nb c\n");
  await text.click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("c-");
  await expect(page.locator(".fault")).toContainText("line 4: a vertex is missing");
  expect(await edges(page)).toEqual(TRIANGLE);
  await page.keyboard.type("dd");
  await expect.poll(() => edges(page)).toEqual([...TRIANGLE, "c dd"]);
  await button(page, "Undo").click();
  await expect(text).toHaveValue("a b\na c\nb c\n");
});

test("best order says whether it is exact, and can be stopped", async ({ page, open }) => {
  await open("#example=ladder-bad");
  await button(page, "Best order").click();
  await expect(notice(page)).toContainText("Exact minimum: cutwidth 3");
  const best = await order(page);
  await page.getByLabel("Other orders").selectOption("Reverse");
  await expect.poll(() => order(page)).toBe(best.split(" ").reverse().join(" "));
  await page.getByLabel("Other orders").selectOption("Smallest tables");
  await expect(notice(page)).toContainText("Exact minimum: at most 6 rows");

  await open("#example=grid-3-30&colors=2");
  await page.getByLabel("Other orders").selectOption("Shuffle");
  await button(page, "Best order").click();
  await button(page, "Stop searching").click();
  await expect(notice(page)).toContainText("Search stopped");
  await button(page, "Best order").click();
  await expect(notice(page)).toContainText("Local search: cutwidth 4", {
    timeout: 60_000,
  });
});

test("every example opens from the gallery, and so does a generated graph", async ({ page, open }) => {
  await open();
  await page.locator(".title").click();
  const names = await attributes(page.locator("[data-example]"), "data-example");
  expect(names.length).toBeGreaterThan(12);
  for (const name of names) {
    await page.locator(`[data-example="${name}"]`).click();
    await page.keyboard.press("End");
    await expect(page.locator("[data-verdict]")).toBeVisible();
    await expect(page).toHaveURL(new RegExp(`example=${name}&`));
    await page.locator(".title").click();
  }
  await page.getByLabel("Family").selectOption("random");
  await page.getByLabel("edges", { exact: true }).fill("46");
  await button(page, "Generate").click();
  await expect(page.getByRole("alert")).toContainText("at most 45 edges");
  await page.getByLabel("edges", { exact: true }).fill("12");
  await button(page, "Generate").click();
  await expect(page.locator(".graph [data-edge]")).toHaveCount(12);
});
