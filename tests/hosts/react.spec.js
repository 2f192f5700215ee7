import { resolve } from "node:path";
import { buildSync } from "esbuild";
import { button, expect, expectStep, test } from "../browser/support/test.js";

const COMPONENT = `
  import { useState } from "react";
  import { createRoot } from "react-dom/client";

  function Triangle() {
    const [colors, setColors] = useState(2);
    const [step, setStep] = useState("");
    const follow = (event) => setStep(event.detail.step);
    return (
      <>
        <button onClick={() => setColors(colors + 1)}>Add a color</button>
        <output>{step}</output>
        <chroma-cut edges="a-b,b-c,c-a" colors={colors} cut="end" onstep={follow} />
      </>
    );
  }
  createRoot(document.querySelector("main")).render(<Triangle />);`;

function bundle() {
  const stdin = { contents: COMPONENT, loader: "jsx", resolveDir: resolve("examples") };
  return buildSync({ stdin, bundle: true, jsx: "automatic", write: false }).outputFiles[0].text;
}

for (const when of ["before", "after"]) {
  test(`React binds an element that is defined ${when} it renders`, async ({ page, site }) => {
    const define = () => page.addScriptTag({ url: `${site.app}chromacut.js` });
    await page.goto(site.add('<!doctype html><meta charset="utf-8"><main></main>'));
    if (when === "before") await define();
    await page.addScriptTag({ content: bundle() });
    await expect(button(page, "Add a color")).toBeVisible();
    if (when === "after") await define();

    const embed = page.locator("chroma-cut");
    await expect(embed.locator("[data-verdict=no]")).toBeVisible();
    await button(page, "Add a color").click();
    await expect(embed.locator("[data-verdict=yes]")).toBeVisible();
    await embed.evaluate((element) => element.seek(1));
    await expectStep(embed, "1");
    await expect(page.locator("main > output")).toHaveText("1");
  });
}
