import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import sharp from "sharp";
import {
  button,
  choose,
  download,
  downloadAs,
  dropAndWatch,
  expect,
  expectStep,
  order,
  settled,
  shareAs,
  test,
} from "./support/test.js";

const LABELS = ["</script>", "a_b & 50%", "\\input{x}", "=1+1", "Zürich"];

async function openAwkward(page, open) {
  await open();
  const lines = LABELS.slice(1).map((label) => `"${LABELS[0]}" "${label}"`);
  await dropAndWatch(page, '"><b>&amp;.txt', lines.join("\n"));
  await choose(page, "Other orders", "The file's order");
  await expect.poll(() => order(page)).toBe(LABELS.join(" "));
  await settled(page);
  await page.keyboard.press("ArrowDown");
  await button(page, "Share").click();
}

async function openOffline(page, context, path) {
  const requests = [];
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await context.setOffline(true);
  await page.goto(pathToFileURL(path).href);
  await settled(page);
  expect([requests.length, page.workers().length]).toEqual([1, 1]);
}

test("the offline copy runs from disk with no request, and can copy itself", async ({
  page,
  open,
  context,
}, info) => {
  await openAwkward(page, open);
  // A copy has no address that a link could name.
  for (const [name, ...choice] of [
    ["first.html", "A link", "Offline copy"],
    ["second.html", "A copy"],
  ]) {
    await (await downloadAs(page, ...choice)).file.saveAs(info.outputPath(name));
    await openOffline(page, context, info.outputPath(name));
    expect(await order(page)).toBe(LABELS.join(" "));
    await expectStep(page, "1");
    await button(page, "Share").click();
  }
});

test("chromacut.html is the app in one file", async ({ page, context }) => {
  await openOffline(page, context, resolve("dist/chromacut.html"));
  await expectStep(page, "3-row5");
});

test("every export downloads, with labels as text", async ({ page, open }) => {
  await openAwkward(page, open);
  const text = async (...form) => (await downloadAs(page, ...form)).bytes.toString();
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map(
        (one) => one.textContent,
      ),
    await text("A picture", "SVG"),
  );
  expect(texts).toEqual(expect.arrayContaining(LABELS));
  const { bytes } = await downloadAs(page, "A picture", "PNG");
  expect([bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16), bytes.length > 50_000]).toEqual([
    "PNG",
    2080,
    true,
  ]);
  expect(await text("LaTeX", "TikZ")).toContain("\\textbackslash{}input\\{x\\}");
  await shareAs(page, "LaTeX");
  await choose(page, "to", "cut 2");
  expect((await text("LaTeX")).match(/\\only</g)).toHaveLength(7);
  expect(await text("A graph file", "Sizes as CSV")).toContain(`4,"'=1+1",1,`);
});

test("the Share dialog's snippets work where they are pasted", async ({ page, open, site }) => {
  await openAwkward(page, open);
  await shareAs(page, "A web deck");
  await choose(page, "From", "cut 2");
  await page.getByText("Panels and theme").click();
  await page.getByRole("checkbox", { name: "graph" }).check();
  await expectStep(page.locator("chroma-cut"), "2");
  const snippet = page.getByLabel("Snippet", { exact: true });
  const element = await snippet.inputValue();
  const script = site.add((await download(page, "chromacut.js")).bytes, { extension: "js" });
  await choose(page, "Format", "Iframe");
  await expect(snippet).toHaveValue(/^<iframe/);
  await page.goto(site.add(element.replace("chromacut.js", script) + (await snippet.inputValue())));
  for (const embed of [page, page.frameLocator("iframe")]) {
    await expectStep(embed, "2");
    await expect(embed.locator(".graph [data-vertex]")).toHaveCount(5);
  }
});

test("Share asks one question, and then offers a preview, the range and one button", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Share").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator(".cards button")).toHaveCount(6);
  await expect(dialog.locator("select, input, textarea")).toHaveCount(0);
  await shareAs(page, "PowerPoint");
  await expect(dialog.getByAltText("A preview")).toBeVisible();
  await expect(dialog.locator(".form :is(select, button):visible")).toHaveCount(4);
  await choose(page, "to", "cut 2");
  await expect(dialog).toContainText("7 steps");
  const { file, bytes } = await download(page);
  expect(file.suggestedFilename()).toMatch(/\.pptx$/);
  expect(new Set(bytes.toString("latin1").match(/ppt\/slides\/slide\d+\.xml/g)).size).toBe(7);
});

test("a GIF loops, and moves between its steps", async ({ page, open }) => {
  await open();
  await button(page, "Share").click();
  await shareAs(page, "A picture", "GIF");
  await choose(page, "From", "cut 1");
  await choose(page, "to", "cut 2");
  const { width, pages, loop } = await sharp((await download(page)).bytes).metadata();
  expect({ width, loop }).toEqual({ width: 1040, loop: 0 });
  expect(pages).toBeGreaterThan(3 * 3);
});

/** Gives the names of the files that are downloaded from now on. */
async function startLongGif(page, open) {
  await open("#example=petersen&colors=4");
  const downloads = [];
  page.on("download", (file) => downloads.push(file.suggestedFilename()));
  await button(page, "Share").click();
  await shareAs(page, "A picture", "GIF");
  await button(page, "Download").click();
  return downloads;
}

test("an export shows its progress and can be cancelled, and too long a range is refused", async ({
  page,
  open,
}) => {
  const downloads = await startLongGif(page, open);
  await expect(page.getByRole("dialog")).toContainText(/\d+ of \d+ (steps|frames)/);
  await button(page, "Cancel").click();
  await expect(page.getByRole("progressbar", { name: "Export" })).toHaveCount(0);
  await choose(page, "Stride", "by row");
  await expect(page.getByRole("alert")).toContainText("more than 150 steps; choose a shorter range");
  await expect(button(page, "Download")).toBeDisabled();
  await downloadAs(page, "A picture", "SVG");
  expect(downloads).toEqual([expect.stringMatching(/svg$/)]);
});

test("a GIF can be cancelled while its frames are painted", async ({ page, open }) => {
  const downloads = await startLongGif(page, open);
  await expect(page.getByRole("dialog")).toContainText(/[1-9]\d* of \d+ frames/, { timeout: 60_000 });
  await button(page, "Cancel").click();
  await expect(page.getByRole("progressbar", { name: "Export" })).toHaveCount(0);
  await downloadAs(page, "A picture", "SVG");
  expect(downloads).toEqual([expect.stringMatching(/svg$/)]);
});

test("present mode has larger type, and a clicker drives it", async ({ page, open }) => {
  await open();
  const size = () => page.locator(".narration").evaluate((one) => parseFloat(getComputedStyle(one).fontSize));
  const before = await size();
  await button(page, "Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.className)).toContain("presenting");
  expect(await size()).toBeGreaterThan(1.3 * before);
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expectStep(page, "3-row6");
  await page.keyboard.press("Escape");
  await expect(page.locator(".toolbar")).toBeVisible();
});
