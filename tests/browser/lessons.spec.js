import {
  button,
  downloadAs,
  dropAndWatch,
  expect,
  expectStep,
  order,
  settled,
  test,
} from "./support/test.js";

test.use({ hasTouch: true });

const PAGES = {
  cuts: 6,
  explosion: 3,
  renaming: 3,
  separators: 2,
  pruning: 15,
  parts: 2,
  polynomials: 9,
  limit: 10,
  order: 4,
};

const place = (scope) => scope.locator("[data-lesson]");
const expectMark = (scope, text) => expect(place(scope).getByRole("status")).toContainText(text);
const expectPlace = (scope, lesson, page) =>
  expect(place(scope)).toHaveAttribute("data-lesson", `lesson=${lesson}&page=${page}`);

async function answer(page, ...numbers) {
  for (const [index, number] of numbers.entries())
    await page.getByLabel("Your answer").nth(index).fill(`${number}`);
  await page.keyboard.press("Enter");
}

/** Does whatever the page offers, rightly or not. */
async function attempt(page) {
  const blanks = await page.getByLabel("Your answer").count();
  const [buttons, sliders] = [page.locator(".task button"), page.getByRole("slider")];
  if (blanks > 0) await answer(page, ...Array(blanks).fill(77));
  else if (await buttons.count()) await buttons.last().click();
  else if (await sliders.count()) await sliders.first().press("ArrowRight");
  else await page.locator(".spot").last().click();
}

for (const [width, height] of [
  [960, 540],
  [390, 844],
]) {
  test(`every page replies to the reader, and fits ${width} by ${height}`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    test.slow();
    for (const [lesson, pages] of Object.entries(PAGES)) {
      await open(`#lesson=${lesson}`);
      await expect(page.locator(".pips button")).toHaveCount(pages);
      for (let number = 1; number <= pages; number++) {
        await page.getByRole("button", { name: `Page ${number}:` }).click();
        await expect(page.getByRole("group", { name: `Page ${number} of` })).toBeVisible();
        await attempt(page);
        await expectMark(page, /\w/);
        const spare = await page.locator(".spread").evaluate((spread) => ({
          across: spread.scrollWidth - spread.clientWidth,
          down: spread.scrollHeight - spread.clientHeight,
        }));
        const spilled = [spare.across, width > height ? spare.down : 0];
        expect.soft(spilled, `${lesson} ${number}`).toEqual([0, 0]);
        // The smallest text of a figure is a thirtieth of its width.
        expect((await page.locator(".canvas").boundingBox()).width / 30).toBeGreaterThanOrEqual(12);
      }
    }
  });
}

test("a newcomer is led to the map, and Next passes by what goes further", async ({ page, open }) => {
  await open();
  await button(page, "New here? Start with a map").click();
  await expect(page).toHaveURL(/#lesson=cuts&page=map$/);
  for (let turns = 0; turns < 7; turns++) await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/#lesson=explosion&page=kept$/);
  await button(page, "Go further").click();
  await expectPlace(page, "explosion", 2);
  await button(page, "Leave the lesson").click();
  await expect(button(page, "New here? Start with a map")).toHaveCount(0);
});

test("Learn exports the whole course", async ({ page, open }) => {
  await open();
  await button(page, "Learn").click();
  const download = page.waitForEvent("download", { timeout: 60_000 });
  await button(page, "Export the whole course").click();
  expect((await download).suggestedFilename()).toMatch(/course\.pptx$/);
});

test("the zeros follow a dragged slider and a tapped vertex, and a number shows its working", async ({
  page,
  open,
}) => {
  await open("#lesson=pruning&page=2");
  const slider = await page.getByLabel("y", { exact: true }).boundingBox();
  await page.mouse.move(slider.x + slider.width / 4, slider.y + slider.height / 2);
  await page.mouse.down();
  await page.mouse.move(slider.x + slider.width, slider.y + slider.height / 2, { steps: 4 });
  await page.mouse.up();
  await button(page, "Recolor z, now 3").tap();
  await expect(page.locator('[data-says="(a − 5)(a − 4)"]')).toBeVisible();
  await page.locator(".number").first().tap();
  await expect(page.locator(".readout")).toHaveText("(1−5)(1−4)= 12");
  await page.locator(".readout").press("ArrowRight");
  await expect(page.locator(".readout")).toHaveText("(2−5)(2−4)= 6");
});

test("a wrong answer gets its own working", async ({ page, open }) => {
  await open("#lesson=pruning&page=5");
  await answer(page, 1, 3, 2, "six");
  await expect(page.getByRole("alert")).toContainText("whole number");
  await answer(page, 1, 3, 2, 5);
  await expectMark(page, "Not quite. 5 adds the colors.");
  await answer(page, 1, 3, 2, 6);
  await expectMark(page, "Right.");
});

test("a lesson ends on the reader's own graph, and a reload keeps its page", async ({ page, open }) => {
  await open();
  await dropAndWatch(page, "mine.txt", "x y\ny z");
  await expect.poll(() => order(page)).toBe("x y z");
  await button(page, "Learn").press("Enter");
  await page.locator(".lessons .card").nth(4).press("Enter");
  await expect(place(page)).toBeFocused();
  await page.getByRole("button", { name: "Page 11" }).click();
  await expect(page).toHaveURL(/#lesson=pruning&page=doubling$/);
  await page.reload();
  await button(page, "Prune a row of my graph").click();
  await expectStep(page, "1-row3");
  expect(await order(page)).toBe("x y z");
  await expect(page.locator(".why")).toContainText("Why this row can go");
});

test("every other lesson ends on the reader's graph too", async ({ page, open }) => {
  const sights = {
    "cuts&page=back": ".table [data-row]",
    "explosion&page=kept": "[data-view=growth]",
    "renaming&page=list": ".why:has-text('pattern')",
    "parts&page=merge": "[data-view=part]",
    "order&page=clique": ".message:has-text('Exact minimum')",
    "polynomials&page=square-root": ".entry:has-text('is a sum')",
    "limit&page=conjecture": ".why:has-text('At cut')",
  };
  for (const [lastPage, sight] of Object.entries(sights)) {
    await open(`#edges=p-q,q-r,r-s,s-p&lesson=${lastPage}`);
    await page.locator(".own-graph").first().click();
    await expect(page.locator(sight).first()).toBeVisible();
    await expect(page.locator(".title")).toHaveText("Linked graph");
  }
});

test("Share embeds and exports the page as the reader left it", async ({ page, open }) => {
  await open("#edges=x-y&lesson=pruning&page=2");
  await button(page, "Recolor y, now 2").click();
  await button(page, "Share").click();
  await button(page, "A web deck").click();
  await expect(page.getByLabel("Snippet", { exact: true })).toHaveValue(
    /<chroma-cut lesson="pruning" page="parabola"/,
  );
  expect((await downloadAs(page, "A picture", "SVG")).bytes.toString().replace(/<.*?>/g, "")).toContain(
    "(a − 3)(a − 3)",
  );
  await expect(button(page, "Download")).toBeFocused();
  await page.keyboard.press("Escape");
  await button(page, "Leave the lesson").click();
  await expect.poll(() => order(page)).toBe("x y");
});

test("the quiz asks about the graph that is open", async ({ page, open }) => {
  await open("#edges=hub-x,hub-y,hub-z&colors=5&order=x,y,z,hub");
  await button(page, "Learn").click();
  await button(page, "Quiz me on this graph").click();
  await settled(page);
  const [, last] = /the cut after (\w)/.exec(await place(page).getByText("How many edges").textContent());
  await expect(page.locator(".narration p")).toBeHidden();
  await answer(page, "three");
  await expect(page.getByText("The answer is a whole number.")).toBeVisible();
  await answer(page, "xyz".indexOf(last) + 1);
  await expectMark(page, "Right.");
  for (const prompt of ["What is the rank bound", "Does it survive", "no cut has more than 2 edges"]) {
    await button(page, "Next").click();
    await expect(place(page)).toContainText(prompt);
  }
});

test("an embed holds one lesson, as an element and in a sandboxed frame", async ({ page, site }) => {
  await page.goto(
    site.add(`<!doctype html><meta charset="utf-8"><script src="dist/chromacut.js"></script>
      <chroma-cut lesson="explosion" page="1" style="width: 700px"></chroma-cut>
      <iframe sandbox="allow-scripts" width="700" height="400"
        src="dist/#embed&lesson=order&page=1"></iframe>`),
  );
  await button(page, "Next").click();
  await expectPlace(page, "explosion", 3);
  await button(page, "Next").click();
  await expectPlace(page, "explosion", 2);
  await expect(button(page, "Next")).toBeDisabled();
  const frame = page.frameLocator("iframe");
  await frame.getByLabel("Your answer").click();
  await page.keyboard.type("4\n", { delay: 100 });
  await expectMark(frame, "Right.");
});

test("an embedded quiz asks about the embed's own graph", async ({ page, site }) => {
  await page.goto(
    site.add(`<!doctype html><meta charset="utf-8"><script src="dist/chromacut.js"></script>
      <chroma-cut lesson="quiz">left right</chroma-cut>`),
  );
  await expect(place(page)).toContainText("How many edges cross the cut after left?");
});
