// Drags a vertex to and fro, one pointer move a frame, and compares with the same page at rest.
// Then does so on the board, and times the answer after an edit there.

import { button, expect, settled, vertexAt } from "../support/test.js";
import { withApp } from "./with-app.js";

const CASES = [
  ["example=prism&cut=3", "c"],
  ["example=grid-4-6&cut=10", "j"],
  ["example=grid-5-6&colors=6&cut=12", "12"],
  ["example=grid-6-5&colors=3&cut=12", "12"],
  ["example=cycle-30&colors=8&cut=12", "12"],
  ["example=grid-4-50&colors=3&cut=12", "12"],
];

function frameTimes(page, frames) {
  return page.evaluate(async (frames) => {
    const times = [];
    while (times.length <= frames) times.push(await new Promise(requestAnimationFrame));
    return times.slice(1).map((time, index) => time - times[index]);
  }, frames);
}

/** From the release to the frame after the new table is in the page. */
function watchDrop(page) {
  return page.evaluate(() => {
    window.latency = new Promise((resolve) => {
      const check = (start) =>
        requestAnimationFrame(() =>
          document.querySelector(".stale, .working") ? check(start) : resolve(performance.now() - start),
        );
      addEventListener("pointerup", (event) => check(event.timeStamp), { once: true });
    });
  });
}

const perSecond = (times) => (1000 * times.length) / times.reduce((sum, time) => sum + time);

/** The frames a second at rest, and while a vertex is dragged to and fro. The button stays down. */
async function swing(page, { x, y }) {
  const atRest = perSecond(await frameTimes(page, 60));
  await page.mouse.move(x, y);
  await page.mouse.down();
  let times;
  frameTimes(page, 240).then((measured) => (times = measured));
  for (let move = 0; !times; move++) await page.mouse.move(x + 160 * Math.sin(move / 15), y);
  return { "frames/s": perSecond(times).toFixed(1), "against rest": (perSecond(times) / atRest).toFixed(2) };
}

async function openBoard(page, app, link) {
  await page.goto(`${app}#${link}`);
  await page.reload();
  await button(page, "Draw").click();
  await expect(page.locator("[data-chromatic]")).toBeVisible({ timeout: 60_000 });
  await settled(page);
}

/** From the release of a click to the frame that has the new vertex and a settled answer. */
function watchEdit(page) {
  return page.evaluate(() => {
    const count = () => document.querySelectorAll(".graph [data-vertex]").length;
    const before = count();
    const isShown = () => count() !== before && document.querySelector("[data-answer=yes], [data-answer=no]");
    window.latency = new Promise((resolve) => {
      const check = (start) =>
        requestAnimationFrame(() => (isShown() ? resolve(performance.now() - start) : check(start)));
      addEventListener("pointerup", (event) => check(event.timeStamp), { once: true });
    });
  });
}

async function onTheBoard(page, app) {
  const drags = [];
  for (const link of ["example=grid-10-20", "example=random-200-400-1"]) {
    for (const tool of ["Move", "Draw"]) {
      await openBoard(page, app, link);
      await button(page, tool).click();
      await page.mouse.move(500, 350);
      // Near enough for discs with names.
      await page.mouse.wheel(0, -100);
      await settled(page);
      drags.push({ link, tool, ...(await swing(page, await vertexAt(page, ".graph", "95"))) });
      await page.mouse.up();
    }
  }
  console.table(drags);
  const edits = [];
  for (const link of ["prism", "grotzsch", "grid-5-6", "cone-7-4", "random-30-60-1", "random-30-200-1"]) {
    await openBoard(page, app, `example=${link}`);
    const { x, y } = await page.locator(".easel").boundingBox();
    const times = [];
    for (let edit = 0; edit < 5; edit++) {
      await watchEdit(page);
      await page.mouse.click(x + 30, y + 60 + 60 * edit);
      times.push(await page.evaluate(() => window.latency));
      await page.keyboard.press("Control+z");
      await page.waitForTimeout(500);
    }
    times.sort((one, other) => one - other);
    edits.push({ link, "median ms to the answer": times[2].toFixed(0), slowest: times[4].toFixed(0) });
  }
  console.table(edits);
}

await withApp(async (page, app) => {
  const rows = [];
  for (const [link, label] of CASES) {
    await page.goto(`${app}#${link}`);
    await page.reload();
    await settled(page);
    const { x, y } = await vertexAt(page, ".line", label);
    await watchDrop(page);
    const rates = await swing(page, { x, y });
    // The last move changes the order, so that the drop has a table to wait for.
    await page.mouse.move(x - 160, y);
    await Promise.all([page.mouse.move(x + 110, y), page.mouse.up()]);
    const latency = await page.evaluate(() => window.latency);
    const kept = await page
      .locator("[data-bars]")
      .evaluateAll((all) => all.map((one) => Number(one.dataset.kept)));
    rows.push({
      link,
      "largest table": Math.max(...kept),
      ...rates,
      "ms after drop": latency.toFixed(0),
    });
  }
  console.table(rows);
  await onTheBoard(page, app);
});
