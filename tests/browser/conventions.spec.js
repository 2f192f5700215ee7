// What frameworks and servers expect of any custom element.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, expectStep, order, test } from "./support/test.js";

const SCRIPT = '<script src="dist/chromacut.js"></script>';
const html = (body) => `<!doctype html><meta charset="utf-8">${body}`;

test("properties and attributes mirror each other", async ({ page, site }) => {
  await page.goto(
    site.add(html(`${SCRIPT}<chroma-cut edges="a-b,b-c,c-a" colors="2" cut="end"></chroma-cut>`)),
  );
  const embed = page.locator("chroma-cut");
  await expect(embed.locator("[data-verdict=no]")).toBeVisible();
  const read = ({ colors, edges, editable, example }) => ({ colors, edges, editable, example });
  expect(await embed.evaluate(read)).toEqual({
    colors: 2,
    edges: "a-b,b-c,c-a",
    editable: false,
    example: null,
  });
  await embed.evaluate((one) => Object.assign(one, { colors: 5, editable: true }));
  await expect(embed.locator("[data-verdict=yes]")).toBeVisible();
  await expect(embed).toHaveAttribute("colors", "5");
  await expect(embed).toHaveAttribute("editable", "");
  await embed.evaluate((one) => Object.assign(one, { colors: undefined, editable: false }));
  expect(await embed.evaluate((one) => one.getAttributeNames())).toEqual(["edges", "cut"]);
});

test("properties that are set before the upgrade count, and stay live", async ({ page, site }) => {
  const early = 'Object.assign(document.querySelector("chroma-cut"), { edges: "x-y", from: 1 })';
  await page.goto(site.add(html(`<chroma-cut></chroma-cut><script>${early}</script>${SCRIPT}`)));
  await expectStep(page, "1");
  expect(await order(page)).toBe("x y");
  await page.locator("chroma-cut").evaluate((one) => (one.edges = "p-q"));
  await expect.poll(() => order(page)).toBe("p q");
});

test("it moves to another document with its step and its styles", async ({ page, site }) => {
  const body = `${SCRIPT}<chroma-cut example="prism" stride="vertex"></chroma-cut>
    <iframe width="900" height="560"></iframe>`;
  await page.goto(site.add(html(body)));
  await page.locator("chroma-cut").evaluate(async (one) => {
    await one.ready;
    one.seek("2");
  });
  await expectStep(page, "2");
  await page.evaluate(() => window.frames[0].document.body.append(document.querySelector("chroma-cut")));
  const moved = page.frameLocator("iframe");
  await expectStep(moved, "2");
  await expect(moved.locator(".table")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await moved.getByRole("button", { name: "Step forward" }).click();
  await expectStep(moved, "3");
  expect(await order(moved)).toBe("a b c d e f");
});

test("its event leaves a shadow root, and it lists its steps", async ({ page, site }) => {
  await page.goto(site.add(html(`${SCRIPT}<div></div>`)));
  const heard = await page.evaluate(async () => {
    const root = document.querySelector("div").attachShadow({ mode: "open" });
    root.innerHTML = '<chroma-cut example="prism" from="2" to="3" stride="phase"></chroma-cut>';
    const { detail } = await new Promise((resolve) => document.addEventListener("step", resolve));
    return [detail.step, await root.firstChild.steps()];
  });
  expect(heard).toEqual(["2", ["2", "3-extend", "3-project", "3"]]);
});

test("a server can import the element and the plugin", () => {
  const input = `import "chromacut/element"; import plugin from "chromacut/reveal"; console.log(plugin.id);`;
  expect(execFileSync(process.execPath, ["--input-type=module"], { input }).toString()).toBe("chromacut\n");
});

test("index.html says so when its script is not beside it", async ({ page, site, errors }) => {
  await page.goto(site.add(readFileSync("dist/index.html")));
  await expect(page.getByRole("alert")).toContainText(/chromacut\.js[^]*chromacut\.html/);
  expect(errors.splice(0)).toEqual([expect.stringContaining("404")]);
});
