// The reveal.js plugin. Each step of an embed is a fragment, so the deck's own state drives it.

import { BACKWARDS, type Deck, FORWARDS, type Move } from "./deck.js";
import { Follower } from "./follower.js";
import { Marks } from "./marks.js";
import { matchTheme } from "./theme.js";

/** The deck waits this long for the steps. Those of a slower run are added when they come. */
const PATIENCE_MS = 4000;

async function init(deck: Deck): Promise<void> {
  const slides = deck.getSlidesElement();
  const lazyFrames = slides.querySelectorAll<HTMLIFrameElement>('iframe[data-src*="#embed"]');
  // Loaded only on arrival, a frame would have no steps yet for a quick second press.
  for (const frame of lazyFrames) frame.toggleAttribute("data-preload", true);
  if (deck.getConfig().view === "print" || /print-pdf/i.test(location.search)) {
    for (const frame of lazyFrames) frame.src = frame.dataset.src ?? "";
    // A PDF would get a page for each fragment.
    deck.on("pdf-ready", () => slides.querySelectorAll("chroma-cut").forEach(matchTheme));
    return;
  }
  const followers = new Map<HTMLElement, Follower>();
  let enteredFromBehind: HTMLElement | undefined;

  const scan = (): void => {
    for (const [node, follower] of followers) {
      if (node.isConnected) continue;
      follower.marks.remove();
      followers.delete(node);
    }
    for (const node of slides.querySelectorAll<HTMLElement>("chroma-cut, iframe")) {
      const slide = node.closest("section");
      if (followers.has(node) || !slide) continue;
      const isBehind = (): boolean => slide === enteredFromBehind || slide.closest(".past") !== null;
      const follower = new Follower(node, new Marks(deck, node, slide), isBehind);
      followers.set(node, follower);
      follower.embed.matchTheme();
    }
  };
  const follow = (): void => followers.forEach((follower) => follower.followDeck());
  const matchThemes = (): void => followers.forEach((follower) => follower.embed.matchTheme());

  scan();
  // The classes tell in every view, where the events leave out the slides that were jumped over.
  new MutationObserver(follow).observe(slides, { attributeFilter: ["class"], subtree: true });
  new MutationObserver(scan).observe(slides, { childList: true, subtree: true });
  deck.on("ready", matchThemes);
  deck.on("slidechanged", ({ previousSlide, currentSlide }) => {
    const order = deck.getSlides();
    const isBackwards = previousSlide && order.indexOf(previousSlide) > order.indexOf(currentSlide);
    enteredFromBehind = isBackwards ? currentSlide : undefined;
    matchThemes();
  });
  if (deck.getConfig().fragments === false) stepWithoutFragments(deck, followers);

  const expected = [...followers].filter(([node]) => node.matches('chroma-cut, [src*="#embed"]'));
  const allReady = Promise.all(expected.map(([, follower]) => follower.ready));
  await Promise.race([allReady, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
}

/** A deck that has turned its fragments off still steps its embeds. */
function stepWithoutFragments(deck: Deck, followers: Map<HTMLElement, Follower>): void {
  const intercept = (move: Move, by: 1 | -1): void => {
    const navigate = deck[move];
    deck[move] = (options): void => {
      const all = [...followers.values()].map((follower) => follower.marks);
      const able = all.filter(
        ({ slide, taken, count }) => slide === deck.getCurrentSlide() && taken !== (by > 0 ? count : 0),
      );
      const marks = able.at(by > 0 ? 0 : -1);
      if (!marks || options?.skipFragments || deck.isOverview()) navigate(options);
      else marks.take(marks.taken + by);
    };
  };
  for (const move of FORWARDS) intercept(move, 1);
  for (const move of BACKWARDS) intercept(move, -1);
}

export const revealPlugin = { id: "chromacut", init };
