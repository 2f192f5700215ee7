// PowerPoint itself is not run: python-pptx reads the files, and LibreOffice draws them.

import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { button, downloadAs, expect, test } from "../browser/support/test.js";
import { STEPS, workshop } from "./support.js";

async function openDeck(shop) {
  const slides = JSON.parse(await shop.run("python", resolve("tests/hosts/describe_pptx.py"), "deck.pptx"));
  const profile = `-env:UserInstallation=${shop.url("profile")}`;
  await shop.run("soffice", profile, "--headless", "--convert-to", "pdf", "deck.pptx");
  const pages = await shop.pages("deck.pdf");
  expect(pages).toHaveLength(slides.length);
  for (const slide of slides) {
    expect(slide.pictures).toBe(0);
    expect(slide.notes).not.toBe("");
    expect(slide.altTexts.join("")).not.toBe("");
  }
  return { slides, pages };
}

async function exported(name, graph, ...options) {
  const shop = workshop(name);
  writeFileSync(shop.path("graph.txt"), graph);
  await shop.run(process.env.CHROMACUT, "export", ...options, "--output", "deck.pptx");
  return openDeck(shop);
}

test("a range has a slide for each step, and its labels stay text", async () => {
  const labels = ["<b>&amp;", "Zürich", "=1+1", "d"];
  const graph = labels.map((label, place) => `"${label}" "${labels[(place + 1) % 4]}"`).join("\n");
  const range = ["--colors", "3", "--from", "2", "--to", "3"];
  const { slides, pages } = await exported("pptx-range", graph, "graph.txt", ...range);
  expect(slides).toHaveLength(STEPS.length);
  for (const label of labels) {
    expect(slides[0].texts).toContain(label);
    expect(pages[0]).toContain(label);
  }
  const [before, after] = slides
    .slice(-2)
    .map(({ names }) => names.filter((name) => name.startsWith("!!row")));
  expect(after.filter((name) => before.includes(name))).not.toEqual([]);
});

test("a lesson has a slide for each page", async () => {
  const { slides, pages } = await exported("pptx-lesson", "", "--lesson", "explosion");
  expect(slides).toHaveLength(3);
  expect(new Set(pages).size).toBe(3);
});

test("the file from Share opens too", async ({ page, open }) => {
  await open("#example=prism&cut=3");
  await button(page, "Share").click();
  const shop = workshop("pptx-share");
  writeFileSync(shop.path("deck.pptx"), (await downloadAs(page, "PowerPoint")).bytes);
  const { pages } = await openDeck(shop);
  expect(pages[0]).toContain("cutwidth");
});
