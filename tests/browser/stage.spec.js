// Every view of the registry, with each algorithm, short and long names, and at every size.

import { textFaults } from "./support/legibility.js";
import { button, expect, notice, settled, test } from "./support/test.js";

const PRISM = ["01", "12", "02", "34", "45", "35", "03", "14", "25"];
const NAMES = {
  short: [..."abcdef"],
  long: ["Database Systems", "Data Mining", "Statistics", "Operating Systems", "Signals", "Linear Algebra"],
};
/** The third cut has a single pattern, which is too little to check. */
const linkTo = (names, algorithm) => {
  const cut = algorithm === "renaming-reduce" ? 4 : 3;
  const edges = PRISM.map((ends) => [...ends].map((end) => `"${names[end]}"`).join("-"));
  return `edges=${encodeURIComponent(edges.join(","))}&colors=4&seed=1&cut=${cut}-row1`;
};

const ROWS = [".table [data-row], .table [data-entry]", 3];
/** What each view is of: selectors, each with how many of its elements must be in plain sight. */
const SUBJECTS = {
  coloring: [[".graph [data-color]", 6]],
  bags: [[".stage [data-bag]", 1], ROWS],
  layout: [[".stage [data-vertex]", 6], ROWS],
  drawing: [[".stage [data-vertex]", 6], ROWS],
  part: [
    [".stage [data-vertex]", 6],
    [".numbers [data-counts]", 1],
  ],
  tree: [
    [".stage [data-vertex]", 6],
    // In a low panel, only the piece of the tree around the merge is drawn.
    ["[data-node]", 1],
  ],
  matrices: [
    ["[data-matrix]", 4],
    ['[data-caption]:has-text("rank")', 2],
    ['[data-caption]:has-text("wide")', 1],
  ],
  growth: [["[data-point]", 12]],
  grids: [["[data-point]", 12]],
  compare: [['[data-algorithm]:has-text("yes")', 8]],
};
const ALONG_A_LINE = ["naive", "reduce", "two-sided", "renaming-reduce", "random"];
const SHOWS_RUN = ["bags", "layout", "drawing"];

/** How many of these elements have their middle on the first screen, and under nothing else. */
const inPlainSight = (locator) =>
  locator.evaluateAll((all) => {
    const isSeen = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const onTop = document.elementFromPoint(x + width / 2, y + height / 2);
      return onTop?.closest(".drawing, .scroller")?.contains(element);
    };
    return all.filter(isSeen).length;
  });

async function missingSubjects(page, view) {
  const missing = [];
  for (const [selector, least] of SUBJECTS[view]) {
    const seen = await inPlainSight(page.locator(selector));
    if (seen < least) missing.push(`${seen} of ${selector}`);
  }
  return missing;
}

test("these tests know every view of the registry", async ({ page, open }) => {
  await open("#example=prism&view=none");
  const [, names] = /one of (.*), found/.exec(await notice(page).textContent());
  expect(names.split(", ")).toEqual(Object.keys(SUBJECTS));
});

test("the check finds a subject that is covered", async ({ page, open }) => {
  await open();
  expect(await missingSubjects(page, "layout")).toEqual([]);
  await page.addStyleTag({ content: ".chromacut .bottom { position: fixed; inset: 0 0 0 40%; z-index: 9 }" });
  expect(await missingSubjects(page, "layout")).toContain(`0 of ${ROWS[0]}`);
});

for (const [width, height, isPresented] of [
  [1440, 900],
  [960, 540],
  [1024, 768, true],
  [390, 664],
  [844, 390],
]) {
  for (const [kind, names] of Object.entries(NAMES)) {
    const where = `${width}x${height}${isPresented ? " in Present" : ""}`;
    test(`at ${where}, every view shows its subject with ${kind} names`, async ({ page, open }, info) => {
      test.slow();
      await page.setViewportSize({ width, height });
      await open();
      if (isPresented) await button(page, "Present").click();
      for (const view of Object.keys(SUBJECTS)) {
        const all = view === "bags" ? ["random", "isolation"] : ALONG_A_LINE;
        for (const algorithm of SHOWS_RUN.includes(view) ? all : ["reduce"]) {
          const link = `${linkTo(names, algorithm)}&algorithm=${algorithm}&view=${view}`;
          await page.evaluate(
            (link) =>
              new Promise((opened) => {
                addEventListener("hashchange", () => setTimeout(opened, 50), { once: true });
                location.hash = link;
              }),
            link,
          );
          await settled(page);
          const faults = async () => [...(await missingSubjects(page, view)), ...(await textFaults(page))];
          await expect
            .configure({ soft: true })
            .poll(faults, { message: `${view}, ${algorithm}`, timeout: 8000 })
            .toEqual([]);
          await page.screenshot({ path: info.outputPath(`${view}-${algorithm}.png`) });
        }
      }
    });
  }
}

test("on a phone held sideways, the board has most of the screen's height", async ({ page, open }) => {
  await page.setViewportSize({ width: 844, height: 340 });
  await open("#example=prism&view=coloring");
  await button(page, "Draw").click();
  expect((await page.locator(".easel").boundingBox()).height).toBeGreaterThan(0.6 * 340);
});
