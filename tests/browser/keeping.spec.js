import { readFileSync } from "node:fs";
import {
  button,
  download,
  downloadAs,
  dropAndWatch,
  dropFile,
  edges,
  expect,
  expectStep,
  notice,
  order,
  test,
} from "./support/test.js";

const fixture = (name) => readFileSync(`tests/fixtures/documents/${name}`, "utf8");

async function reverse(page) {
  await page.getByLabel("Other orders").selectOption("Reverse");
}

test("an edit survives a reload, someone's link, and edits to that link", async ({ page, open }) => {
  await open();
  await reverse(page);
  await page.reload();
  await expect.poll(() => order(page)).toBe("f e d c b a");
  await open("#edges=x-y");
  await page.keyboard.press("End");
  await open();
  expect(await order(page)).toBe("f e d c b a");
  await open("#edges=x-y");
  await reverse(page);
  await open();
  expect(await order(page)).toBe("y x");
  await page.locator(".title").click();
  await expect(page.locator(".own .card")).toHaveText([/Linked graph/, /Triangular prism/]);
  await page.locator(".own .card").last().click();
  await expect.poll(() => order(page)).toBe("f e d c b a");
});

test("Back returns to the graph and the step before a file, an example or a lesson", async ({
  page,
  open,
}) => {
  await open();
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await page.keyboard.press("ArrowRight");
  await dropAndWatch(page, "mine.txt", "x y\ny z");
  await expect.poll(() => order(page)).toBe("x y z");
  await reverse(page);
  await page.keyboard.press("End");
  await page.locator(".title").click();
  await page.locator('[data-example="moser"]').click();
  await button(page, "Learn").click();
  await page.locator(".lessons .card").first().click();
  await button(page, "Next").click();
  await expect(page).toHaveURL(/page=cut/);
  expect(await entries()).toBe(before + 3);
  for (const [labels, step] of [
    ["a b c d e f g", "start"],
    ["z y x", "end"],
    ["a b c d e f", "3-row6"],
  ]) {
    await page.goBack();
    await expect.poll(() => order(page)).toBe(labels);
    await expectStep(page, step);
  }
  await page.goForward();
  await expect.poll(() => order(page)).toBe("z y x");
});

test("a flood of edits stays under Safari's limit, and the last one reaches the address", async ({
  page,
  open,
}) => {
  await open("#example=prism");
  await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    window.calls = [];
    history.replaceState = (...all) => (window.calls.push(Date.now()), replace(...all));
  });
  await page.keyboard.press("Escape");
  await button(page, "More colors").click();
  for (let edits = 0; edits < 140; edits++) await page.keyboard.press(edits % 2 ? "Control+y" : "Control+z");
  await button(page, "More colors").click();
  await expect(page).toHaveURL(/colors=6/);
  const calls = await page.evaluate(() => window.calls);
  expect(calls.filter((time, index) => time - calls[index - 99] < 30_000)).toEqual([]);
});

/** Fills slots as the release wrote them, once. */
async function seed(page, open, titles) {
  await open();
  const link = fixture("version-1.link").trim().slice(1);
  await page.evaluate(
    ([titles, link]) =>
      titles.forEach((title, at) =>
        localStorage.setItem(`chromacut.autosave.${at}`, `${1766300000000 + at}\n${title}\n${link}`),
      ),
    [titles, link],
  );
}

test("saved graphs can be told apart, renamed, downloaded and deleted", async ({ page, open }) => {
  await seed(page, open, ["My graph", "My graph"]);
  await page.locator(".title").click();
  const [cards, newest] = [page.locator(".own .card"), page.locator(".slot").first()];
  await expect(cards).toHaveText([/^My graph 24 vertices.*2025/, /^My graph4 vertices.*2025/]);
  await expect(cards.locator("svg")).toHaveCount(2);
  await button(newest, "Rename").click();
  await page.keyboard.type("<b>Mine\n");
  await expect(cards.first()).toContainText("<b>Mine");
  const [file] = await Promise.all([page.waitForEvent("download"), button(newest, "Download").click()]);
  expect(file.suggestedFilename()).toMatch(/\.json$/);
  await button(newest, "Delete").click();
  await expect(cards).toHaveCount(1);
  await button(page, "Bring it back").click();
  await cards.first().click();
  await expect(page.locator(".title")).toHaveText("<b>Mine");
  await page.locator(".title").click();
  await button(page, "New empty graph").click();
  await expect(page.locator(".title")).toHaveText("My graph 2");
});

test("no saved graph makes way for a new one, and full storage is said", async ({ page, open }) => {
  await seed(page, open, Array(30).fill("Old"));
  await reverse(page);
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(31);
  await page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`${size}`, "x".repeat(size));
      } catch {
        // The next size may still fit.
      }
    }
  });
  await dropAndWatch(page, "mine.txt", "x y\ny z");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  expect(JSON.parse((await download(page, "Download this graph")).bytes).edges).toHaveLength(2);
  await button(page, "Saved graphs…").click();
  await button(page, "Show all 31").click();
  await button(page.locator(".slot").last(), "Delete").click();
  await page.keyboard.press("Escape");
  await reverse(page);
  await open();
  expect(await order(page)).toBe("z y x");
});

test("a document is saved and opened at its step", async ({ page, open }) => {
  await open("#example=lists&cut=2-project");
  await button(page, "Share").click();
  const { bytes } = await downloadAs(page, "A graph file");
  await open("#example=path");
  await dropFile(page, "saved.json", bytes.toString());
  await expectStep(page, "2-project");
  await expect(page.locator('.graph [data-vertex="a"]')).toContainText("{1,2}");
});

test("a new link is not written over by the step before it", async ({ page, open }) => {
  await open("#example=prism&cut=3");
  // The write that a step puts off is held until the link is in the address bar, and its event is not out.
  await page.evaluate(() => {
    const wait = setTimeout;
    window.setTimeout = (call, delay) => (delay === 200 ? ((window.held = call), 0) : wait(call, delay));
  });
  await page.keyboard.press("ArrowDown");
  await page.evaluate(() => {
    location.hash = "edges=x-y";
    window.held();
  });
  await expect.poll(() => edges(page)).toEqual(["x y"]);
  await page.locator(".line").focus();
  for (const key of ["ArrowRight", "Shift+ArrowRight"]) await page.keyboard.press(key);
  await expect(page).not.toHaveURL(/edges=x-y/);
});

test("an autosave of format version 1 opens", async ({ page, open }) => {
  const slot = `1766300000000\nKite\n${fixture("version-1.link").trim().slice(1)}`;
  await page.addInitScript((slot) => localStorage.setItem("chromacut.autosave.1f", slot), slot);
  await open();
  expect(await order(page)).toBe("Zürich a c d");
  await expectStep(page, "2-row3");
});

test("a damaged link and a newer version get a clear message", async ({ page, open }) => {
  await open(fixture("version-1.link").slice(0, 90));
  await expect(page.getByRole("alert")).toContainText(
    "The link could not be opened: it is damaged or was cut short",
  );
  await dropFile(page, "new.json", fixture("version-1.json").replace('"version": 1', '"version": 9'));
  await expect(page.getByRole("alert")).toContainText("from a newer chromacut");
  expect(await order(page)).toBe("a b c d e f");
});

test("blocked storage does not stop the app", async ({ page, open }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await open();
  await reverse(page);
  await expect(notice(page)).toContainText("Autosave is off");
  await page.reload();
  await expect.poll(() => order(page)).toBe("f e d c b a");
});

test("Share copies the link", async ({ page, open, context, site }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open();
  await button(page, "Share").click();
  await button(page, "A link").click();
  await expect(page.getByText("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `${site.app}#example=prism&colors=4&cut=3-row5`,
  );
});

test("the notice of a deletion names the card that was deleted", async ({ page, open }) => {
  await seed(page, open, ["My graph", "My graph"]);
  await page.locator(".title").click();
  await button(page.locator(".slot").first(), "Delete").click();
  await expect(page.locator(".saved")).toContainText("“My graph 2” is deleted.");
});

test("an edit that was undone does not come back with the autosave", async ({ page, open }) => {
  for (const [link, line] of [
    ["#example=prism", "a b c d e f"],
    ["#edges=x-y", "x y"],
  ]) {
    await open(link);
    await reverse(page);
    await expect.poll(() => order(page)).not.toBe(line);
    await page.keyboard.press("Control+z");
    await expect.poll(() => order(page)).toBe(line);
    await open();
    expect(await order(page)).toBe(line);
  }
});

test("Back returns from a critical subgraph to the whole graph", async ({ page, open }) => {
  await open("#edges=a-b,b-c,c-a,c-d&colors=2");
  await button(page, "Draw").click();
  await button(page, "Watch the table run empty").click();
  await expect(button(page, "Back to the whole graph")).toBeVisible();
  await page.goBack();
  await expect(page.locator(".board .graph [data-vertex]")).toHaveCount(4);
});
