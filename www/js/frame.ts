// The iframe mode: one element that fills the page, and talks to the parent by postMessage.

import type { ChromaCutElement, StepDetail, Stride } from "../../npm/element.js";
import { ATTRIBUTES } from "./attributes.js";

interface Command {
  chromacut?: string;
  step?: string;
  stride?: Stride;
  theme?: string;
}

/** Decks unload a lazy frame when its slide is left. A window's name outlasts that, even with no storage. */
const memory = {
  key: (): string => `chromacut.step ${location.hash} `,
  recall(): string | null {
    if (window.name.startsWith(this.key())) return window.name.slice(this.key().length);
    try {
      return sessionStorage.getItem(this.key());
    } catch {
      return null;
    }
  },
  keep(step: string): void {
    if (window.name === "" || window.name.startsWith("chromacut.step ")) window.name = this.key() + step;
    try {
      sessionStorage.setItem(this.key(), step);
    } catch {
      // A sandboxed frame has no storage.
    }
  },
};

export function startFrame(container: HTMLElement): void {
  const element = document.createElement("chroma-cut");
  element.style.height = "100%";
  /** A deck that steps the frame knows its step better than the memory does. */
  let isInDeck = false;
  let deckTheme: string | undefined;
  const configure = (): void => {
    const parameters = new URLSearchParams(location.hash.slice(1));
    const remembered = isInDeck ? null : memory.recall();
    if (remembered) parameters.set(parameters.has("lesson") ? "page" : "cut", remembered);
    if (deckTheme && !parameters.has("theme")) parameters.set("theme", deckTheme);
    for (const name of ATTRIBUTES) {
      const value = parameters.get(name);
      if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
  };
  configure();
  container.replaceChildren(element);
  addEventListener("hashchange", configure);

  let latest: StepDetail | undefined;
  const report = (): void => latest && parent.postMessage({ chromacut: "step", ...latest }, "*");
  element.addEventListener("step", (event) => {
    latest = (event as CustomEvent<StepDetail>).detail;
    memory.keep(String(latest.page ?? latest.step));
    report();
  });
  const useTheme = (theme?: string): void => {
    deckTheme = theme;
    if (!new URLSearchParams(location.hash.slice(1)).has("theme"))
      element.setAttribute("theme", theme ?? "auto");
  };
  const listSteps = async (): Promise<void> => {
    isInDeck = true;
    configure();
    const steps = element.autoplay ? [] : await element.steps();
    parent.postMessage({ chromacut: "steps", steps }, "*");
    report();
  };
  addEventListener("message", ({ source, data }: MessageEvent<Command | null>) => {
    if (source !== parent) return;
    try {
      if (data?.chromacut === "status") report();
      else if (data?.chromacut === "steps") void listSteps();
      else if (data?.chromacut === "theme") useTheme(data.theme);
      else obey(element, data ?? {});
    } catch (error) {
      parent.postMessage(
        { chromacut: "error", message: error instanceof Error ? error.message : String(error) },
        "*",
      );
    }
  });
  for (const name of ["pointerup", "change"])
    element.shadowRoot?.addEventListener(name, () => setTimeout(returnFocus, 0, element));
}

function obey(element: ChromaCutElement, { chromacut: command, step, stride }: Command): void {
  if (command === "next") element.next(stride);
  else if (command === "previous") element.previous(stride);
  else if (command === "seek") element.seek(step ?? "");
  else if (command === "play") element.play();
  else if (command === "pause") element.pause();
}

/** A click gives the frame the keyboard. Unless a field in it needs that, the deck gets it back. */
function returnFocus(element: ChromaCutElement): void {
  if (!element.shadowRoot?.activeElement) parent.focus();
}
