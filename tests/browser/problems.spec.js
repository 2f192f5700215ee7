// Maps and timetables, from the file that is dropped to the file that is downloaded.

import { button, download, dropFile, expect, notice, settled, test } from "./support/test.js";

const square = (name, x, y) => ({
  type: "Feature",
  properties: { code: `${x}/${y}`, name },
  geometry: {
    type: "Polygon",
    coordinates: [
      [
        [x, y],
        [x + 1, y],
        [x + 1, y + 1],
        [x, y + 1],
        [x, y],
      ],
    ],
  },
});
const FEATURES = [
  square("Ash", 0, 0),
  square("Birch", 1, 0),
  square("<i>Cedar</i>", 1, 1),
  square("Elm", 0, 1),
];
const MAP = JSON.stringify({ type: "FeatureCollection", features: FEATURES });
const ENROLLED =
  "student,course\nann,Art\nann,Law\nann,Math\nbob,Law\nbob,Music\ncy,Math\ncy,Latin\ndee,Law\ndee,Art\n";

const region = (page, name) => page.locator(`[data-region="${name}"]`);
const card = (page, name) => page.locator(`.slots [data-vertex="${name}"]`);

async function clickOn(page, locator) {
  const box = await locator.boundingBox();
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
}

async function openMap(page, open) {
  await open();
  await dropFile(page, "woods.geojson", MAP);
  await expect(page.locator(".exhibit [data-region][data-color]")).toHaveCount(4);
}

async function openCourses(page, open) {
  await open();
  await dropFile(page, "enrolled.csv", ENROLLED);
  const dialog = page.getByRole("dialog", { name: "What is to be colored?" });
  await expect(dialog.locator("[data-format=sharing]")).toContainText(
    "students, which clash when they share a course",
  );
  await dialog
    .getByRole("button", { name: /courses, which clash when they share a student.*5 courses, 5 clashes/ })
    .click();
  await expect(page.locator(".slots [data-slot]")).toHaveCount(3);
}

test("the answer leads on to any part and to the tree, in the map's own words", async ({ page, open }) => {
  await openMap(page, open);
  await page.getByRole("button", { name: /Circle some regions/ }).click();
  await expect(page.locator(".stage")).toHaveAttribute("data-view", "part");
  await button(page, "Yes").click();
  await page.getByRole("button", { name: /Small parts merge/ }).click();
  await expect(page.locator(".narration")).toContainText("Each region begins as a part of its own.");
});

test("a region takes the color that it is given, and the download is the file with that", async ({
  page,
  open,
}) => {
  await openMap(page, open);
  await expect(page.locator(".verdict")).toHaveAttribute("data-chromatic", "2");
  const other = 3 - (await region(page, "Ash").getAttribute("data-color"));
  await clickOn(page, region(page, "Ash"));
  await button(page, `Give color ${other}`).click();
  await expect(region(page, "Ash")).toHaveAttribute("data-color", `${other}`);
  const { bytes } = await download(page, "Download map");
  const colors = [other, 3 - other, other, 3 - other];
  const colored = (one, index) => ({ ...one, properties: { ...one.properties, coloring: colors[index] } });
  expect(JSON.parse(bytes).features).toEqual(FEATURES.map(colored));
});

test("a map is still a map after a reload, along the line, and once an edit is undone", async ({
  page,
  open,
}) => {
  await openMap(page, open);
  await expect(page).toHaveURL(/doc=/);
  await page.reload();
  await button(page, "Along a line").click();
  await page.keyboard.press("Shift+ArrowRight");
  await expect(page.locator(".stage [data-borders]")).toHaveCount(1);
  await button(page, "Coloring").click();
  await button(page, "Draw").click();
  await expect(page.locator(".board")).toContainText("keep the map");
  await page.getByLabel("Arrange", { exact: true }).selectOption({ index: 1 });
  await expect(notice(page)).toContainText("no longer a map");
  await expect(page.locator("[data-region]")).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(page.locator("[data-region]")).toHaveCount(4);
});

test("the names can come from another property", async ({ page, open }) => {
  await openMap(page, open);
  await button(page, "Check the reading…").click();
  await page.getByLabel("Names from").selectOption("code");
  await page.locator('.readings .card:has([data-region="1/0"])').click();
  await expect(page.locator('.exhibit [data-region="1/0"]')).toBeVisible();
});

test("one control fades the map into its graph", async ({ page, open }) => {
  await open("#example=map&view=coloring");
  await expect(page.locator(".exhibit [data-edge]")).toHaveCount(0);
  await page.getByLabel("Fade the map into its graph").press("End");
  await expect(page.locator(".exhibit [data-edge]")).toHaveCount(10);
});

test("a map that is too large for a link says so, and a reload has its graph", async ({ page, open }) => {
  await open();
  await dropFile(
    page,
    "heavy.geojson",
    JSON.stringify({ ...JSON.parse(MAP), remark: "x".repeat(1_100_000) }),
  );
  await expect(page.locator(".origin")).toContainText("too large for a link");
  await expect(page).toHaveURL(/doc=/);
  await page.reload();
  await expect(page.locator(".exhibit [data-edge]")).toHaveCount(4);
});

test("a timetable names who causes a clash, and keeps the names of its slots", async ({ page, open }) => {
  await openCourses(page, open);
  await card(page, "Law").click();
  await card(page, "Art").hover();
  await expect(page.locator(".clashes")).toHaveText("Law and Art share 2 students: ann and dee.");
  await expect(page.locator("[data-clash=true]")).toHaveCount(3);
  const before = page.url();
  await page.getByLabel("Name of slot 1").pressSequentially("Monday 9 am");
  await page.keyboard.press("Enter");
  await expect(page).not.toHaveURL(before);
  await page.waitForTimeout(600);
  await page.reload();
  await expect(page.locator('[data-slot="1"]')).toContainText("Monday 9 am");
  const { bytes } = await download(page, "Download as a table");
  expect(bytes.toString().replaceAll('"', "")).toMatch(/course,slot,name\s[^]*,1,Monday 9 am/);
  await button(page, "Why not 2?").click();
  await expect(page.locator(".reason")).toContainText("These 3 courses all share students");
});

test("Even out balances the classes", async ({ page, open }) => {
  await open("#edges=a-b,b-c,c-a,d,e,f,g,h,i,j,k,l&colors=3&view=coloring");
  await button(page, "Even out").click();
  await settled(page);
  await expect(page.locator(".classes strong")).toHaveText(["4", "4", "4"]);
});
