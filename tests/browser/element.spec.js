import { button, expect, expectStep, order, test } from "./support/test.js";

const html = (body) =>
  `<!doctype html><meta charset="utf-8"><script src="dist/chromacut.js"></script>${body}`;
const ready = (page) =>
  page.evaluate(() => Promise.all([...document.querySelectorAll("chroma-cut")].map((one) => one.ready)));

/** A step is told again when its narration gains a figure that the worker took longer over. */
const withoutRepeats = (steps) => steps.filter((step, index) => step !== steps[index - 1]);

test("the graph comes from an attribute, the content or src", async ({ page, site }) => {
  const src = site.add("p edge 3 2\ne 1 2\ne 2 3", { extension: "col" });
  await page.goto(
    site.add(
      html(`<chroma-cut edges="a-b,b-c,c-a" colors="2" order="c,b,a" cut="end"></chroma-cut>
        <chroma-cut algorithm="naive" panels="layout graph">x y\n"&lt;/script>" y</chroma-cut>
        <chroma-cut src="${src}" theme="dark"></chroma-cut>
        <chroma-cut example="prism" panels="tabel"></chroma-cut>
        <chroma-cut>a b c d</chroma-cut>`),
    ),
  );
  await ready(page);
  const embeds = await page.locator("chroma-cut").all();
  expect(await Promise.all(embeds.slice(0, 3).map(order))).toEqual(["c b a", "x y </script>", "1 2 3"]);
  await expect(embeds[0].locator("[data-verdict=no]")).toBeVisible();
  await expect(embeds[1].locator(".table, .transport")).toHaveCount(0);
  await expect(embeds[2].locator(".table")).toHaveCSS("background-color", "rgb(25, 28, 37)");
  await expect(embeds[3].getByRole("alert")).toContainText("panels: expected one of layout, graph");
  await expect(embeds[4].getByRole("alert")).toContainText("line 1");
  await embeds[0].evaluate((one) => one.setAttribute("colors", "3"));
  await expect(embeds[0].locator("[data-verdict=yes]")).toBeVisible();
  await embeds[1].evaluate((one) => (one.textContent = "p q"));
  await expect.poll(() => order(embeds[1])).toBe("p q");
});

test("methods step within the range, with an event for each step", async ({ page, site }) => {
  await page.goto(site.add(html("")));
  const log = await page.evaluate(async () => {
    const log = [];
    document.body.innerHTML = '<chroma-cut example="prism" from="2" to="3" stride="phase"></chroma-cut>';
    const embed = document.body.firstChild;
    embed.addEventListener("step", ({ detail }) => log.push(detail.step));
    await embed.ready;
    while (embed.shadowRoot.querySelector(".working, .stale")) await new Promise(requestAnimationFrame);
    while (embed.next());
    embed.seek("3-row5");
    embed.previous("row");
    embed.seek(0);
    return [...log, embed.previous(), embed.step];
  });
  expect(withoutRepeats(log)).toEqual([
    "2",
    "3-extend",
    "3-project",
    "3",
    "3-row5",
    "3-row4",
    "2",
    false,
    "2",
  ]);
});

test("ten embeds share one module, stay independent, and free their workers", async ({ page, site }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.modules = new Set();
    Worker.prototype.postMessage = function (message) {
      if (message instanceof WebAssembly.Module) window.modules.add(message);
      post.call(this, message);
    };
  });
  const requests = [];
  page.on(
    "request",
    (request) => request.url().startsWith("http") && requests.push(request.url().split("/").pop()),
  );
  await page.goto(site.add(html("<chroma-cut></chroma-cut>".repeat(10))));
  await ready(page);
  const embeds = page.locator("chroma-cut");
  await button(embeds.nth(1), "Step forward").click();
  expect(await embeds.evaluateAll((all) => all.map((one) => one.step).join())).toBe(
    `start,1-extend${",start".repeat(8)}`,
  );
  expect([await page.evaluate(() => window.modules.size), page.workers().length, requests]).toEqual([
    1,
    10,
    ["0.html", "chromacut.js"],
  ]);
  await embeds.evaluateAll((all) => (window.removed = all).forEach((one) => one.remove()));
  await expect.poll(() => page.workers().length).toBe(0);
  await page.evaluate(() => document.body.append(window.removed[1]));
  await expectStep(page, "1-extend");
});

test("styles are isolated both ways", async ({ page, site }) => {
  const hostile =
    "<style>* { color: red; font: italic 50px serif; letter-spacing: 9px } button { display: none }</style>";
  await page.goto(site.add(html(`${hostile}<p class="panel" id="outside">x</p><chroma-cut></chroma-cut>`)));
  await expect(button(page, "Play")).toBeVisible();
  await expect(page.locator(".narration")).toHaveCSS("letter-spacing", "normal");
  await expect(page.locator(".narration")).toHaveCSS("font-style", "normal");
  await expect(page.locator("#outside")).toHaveCSS("display", "block");
});

test("an embed takes no keys, focus or scrolling from its page", async ({ page, site }) => {
  await page.goto(
    site.add(
      html(
        `<input autofocus>
        <chroma-cut panels="graph table narration controls" editable style="width:900px"></chroma-cut>
        <div style="height:300vh"></div>`,
      ),
    ),
  );
  await ready(page);
  await expect(page.locator("body > input")).toBeFocused();
  await button(page, "Step forward").click();
  await page.locator(".graph").hover();
  await page.mouse.wheel(0, 60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(60);
  await page.keyboard.press("End");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(1000);
  await expectStep(page, "1-extend");
  // Someone who tabs in does get the keys.
  await page.getByRole("slider").focus();
  await page.keyboard.press("ArrowRight");
  await expectStep(page, "1-project");
  expect(page.url()).not.toContain("#");
});

test("a hidden embed does not play, and has its size when shown", async ({ page, site }) => {
  // Playback rests at the end of the range, where a slow poll cannot miss it.
  const embed = '<chroma-cut autoplay to="1"></chroma-cut>';
  await page.goto(site.add(html(`<div hidden style="width:900px">${embed}</div>${embed}`)));
  const [hidden, shown] = await page.locator("chroma-cut").all();
  await expectStep(shown, "1");
  expect(await hidden.evaluate((one) => one.step)).toMatch(/start|1-extend/);
  await hidden.evaluate((one) => (one.parentElement.hidden = false));
  await expectStep(hidden, "1");
  const { box, viewBox } = await hidden.locator(".line svg").evaluate((svg) => ({
    box: svg.clientWidth / svg.clientHeight,
    viewBox: svg.viewBox.baseVal.width / svg.viewBox.baseVal.height,
  }));
  expect(viewBox).toBeCloseTo(box, 1);
});

test("where workers are forbidden, the work runs on the page", async ({ page, site, errors }) => {
  const headers = { "content-security-policy": "worker-src 'none'" };
  await page.goto(site.add(html('<chroma-cut example="grid-4-6" cut="end"></chroma-cut>'), { headers }));
  await expect(page.locator("[data-verdict=yes]")).toBeVisible();
  expect(errors.splice(0)).toEqual([expect.stringContaining("worker-src")]);
});

test("a sandboxed iframe runs, and obeys postMessage", async ({ page, site }) => {
  await page.goto(
    site.add(`<script>steps = []; onmessage = ({ data }) => steps.push(data.step ?? data.message)</script>
      <iframe sandbox="allow-scripts" width="960" height="540"
        src="dist/#embed&example=prism&cut=3"></iframe>`),
  );
  const steps = async () => withoutRepeats(await page.evaluate(() => window.steps));
  await expect.poll(steps).toEqual(["3"]);
  for (const message of [
    { chromacut: "next", stride: "vertex" },
    { chromacut: "seek", step: "end" },
    { chromacut: "seek", step: "x" },
    null,
  ]) {
    await page.evaluate((message) => frames[0].postMessage(message, "*"), message);
  }
  await expect.poll(steps).toEqual(["3", "4", "end", expect.stringContaining("“x” is not a step")]);
});
