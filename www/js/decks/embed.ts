// An element and an iframe, made alike for a deck that steps them.

import type { ChromaCutElement, StepDetail } from "../../../npm/element.js";
import { matchTheme, themeAround } from "./theme.js";

export interface Embed {
  seek(step: string): void;
  matchTheme(): void;
}

export interface Watcher {
  /** An iframe has loaded anew, and is at no known step. */
  restarted(): void;
  listed(steps: string[]): void;
  stepped(detail: StepDetail): void;
}

type Report = ({ chromacut: "step" } & StepDetail) | { chromacut: "steps"; steps: string[] } | null;

export function connect(node: HTMLElement, watcher: Watcher): Embed {
  return node instanceof HTMLIFrameElement
    ? connectFrame(node, watcher)
    : connectElement(node as ChromaCutElement, watcher);
}

function connectElement(element: ChromaCutElement, watcher: Watcher): Embed {
  // An edit or a new attribute changes the steps.
  const list = async (): Promise<void> => {
    await customElements.whenDefined("chroma-cut");
    element.toggleAttribute(
      "data-prevent-swipe",
      element.editable || element.hasAttribute("data-prevent-swipe"),
    );
    watcher.listed(element.autoplay ? [] : await element.steps());
  };
  element.addEventListener("step", (event) => {
    watcher.stepped((event as CustomEvent<StepDetail>).detail);
    void list();
  });
  new MutationObserver(() => void list()).observe(element, {
    attributeFilter: ["from", "to", "stride", "autoplay", "editable"],
  });
  void list();
  return { seek: (step) => element.seek(step), matchTheme: () => matchTheme(element) };
}

function connectFrame(frame: HTMLIFrameElement, watcher: Watcher): Embed {
  const post = (message: object): void => frame.contentWindow?.postMessage(message, "*");
  /** Only a frame that has reported a step is known to be one of ours. */
  let isOurs = false;
  const postTheme = (): void => {
    if (isOurs) post({ chromacut: "theme", theme: themeAround(frame) });
  };
  addEventListener("message", ({ source, data }: MessageEvent<Report>) => {
    if (!source || source !== frame.contentWindow) return;
    if (data?.chromacut === "steps") watcher.listed(data.steps);
    if (data?.chromacut !== "step") return;
    watcher.stepped(data);
    if (isOurs) return;
    isOurs = true;
    postTheme();
    post({ chromacut: "steps" });
  });
  frame.addEventListener("load", () => {
    isOurs = false;
    watcher.restarted();
    post({ chromacut: "status" });
  });
  post({ chromacut: "status" });
  return { seek: (step) => post({ chromacut: "seek", step }), matchTheme: postTheme };
}
