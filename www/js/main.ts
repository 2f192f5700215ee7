// chromacut.js: defines the element and the plugin, and on the app's own page starts the app.

import { App } from "../generated/bindings.js";
import { revealPlugin } from "./decks/reveal.js";
import { ChromaCut } from "./element.js";
import { startFrame } from "./frame.js";
import { mount, styleSheet } from "./mount.js";

function start(): void {
  if (!customElements.get("chroma-cut")) customElements.define("chroma-cut", ChromaCut);
  const page = document.querySelector<HTMLElement>("[data-chromacut-page]");
  if (page && new URLSearchParams(location.hash.slice(1)).has("embed")) {
    startFrame(page);
  } else if (page) {
    const preset = page.dataset.chromacutPage || undefined;
    void mount(
      page,
      (host) => App.page(page, host, preset),
      () => {},
    );
    // The worker is unpacking the module meanwhile.
    document.adoptedStyleSheets = [styleSheet(window)];
  }
}

if (!("RevealChromacut" in globalThis)) Object.assign(globalThis, { RevealChromacut: revealPlugin });
// A server that renders a page imports this script too.
if ("document" in globalThis) start();
