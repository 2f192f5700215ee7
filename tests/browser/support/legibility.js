/**
 * A line for each visible text that is under `least` pixels, meets another, or is cut by its panel.
 * Runs in the page, on the app or inside every embed.
 */
function findFaults(least) {
  const embeds = [...document.querySelectorAll("chroma-cut")].map((embed) => embed.shadowRoot);
  const root = document.querySelector("dialog[open]") ?? embeds[0] ?? document.body;
  const ancestors = function* (element) {
    for (; element; element = element.parentElement) yield element;
  };

  /** The part of a box that its scrolling ancestors leave, or nothing if a fixed edge cuts it. */
  function visiblePart(element, { left, right, top, bottom }) {
    for (const outer of ancestors(element)) {
      const style = getComputedStyle(outer);
      const frame = outer.getBoundingClientRect();
      const isMarked = style.textOverflow === "ellipsis" || /auto|scroll/.test(style.overflow);
      const isFixed = outer.matches(".panel, svg.scene, .screen");
      const spill = Math.max(frame.left - left, right - frame.right, frame.top - top, bottom - frame.bottom);
      if (isMarked) {
        [left, right] = [Math.max(left, frame.left), Math.min(right, frame.right)];
        [top, bottom] = [Math.max(top, frame.top), Math.min(bottom, frame.bottom)];
      } else if (isFixed && spill > 1 && right > left && bottom > top) {
        return undefined;
      }
    }
    return { left, right, top, bottom };
  }

  const faults = [];
  const texts = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const [element, text] = [node.parentElement, node.data.trim()];
    const isShown = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    if (!text || !isShown || element.closest(".unseen, title, textarea, select")) continue;
    const size = parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
    const isScript = element.matches(":is(msup, msub) > :last-child, mfrac > *");
    if (size < least - 0.05 && !isScript) faults.push(`“${text}” is ${size.toFixed(1)} px`);
    // Digits that are drawn as one element stand apart, each at an x of its own.
    const isSpread = element.getAttribute("x")?.includes(" ");
    for (const start of isSpread ? [...text].keys() : [0]) {
      const range = new Range();
      range.setStart(node, start);
      range.setEnd(node, isSpread ? start + 1 : node.length);
      for (const { left, right, top, bottom } of range.getClientRects()) {
        const middle = top / 2 + bottom / 2;
        const box = visiblePart(element, {
          left,
          right,
          top: middle - 0.42 * size,
          bottom: middle + 0.42 * size,
        });
        const flow = element.closest("text, p, h1, h2, h3, td, th, button, label, .heading > *") ?? element;
        const layer = element.closest(".bottom, .quiz, .lesson nav");
        if (!box) faults.push(`“${text}” leaves its panel`);
        else if (box.right > box.left && box.bottom > box.top) texts.push({ ...box, text, flow, layer });
      }
    }
  }
  for (const [index, one] of texts.entries()) {
    for (const other of texts.slice(0, index)) {
      const across = Math.max(one.left - other.right, other.left - one.right);
      const down = Math.max(one.top - other.bottom, other.top - one.bottom);
      // On a phone the footer stays, and the panels scroll away under it.
      if (one.flow !== other.flow && one.layer === other.layer && across < 1 && down < 0)
        faults.push(`“${one.text}” meets “${other.text}”`);
    }
  }
  return [...new Set(faults)];
}

export const textFaults = (page, least = 12) => page.evaluate(findFaults, least);

/** Holds every running animation at its middle. */
export const holdMidway = (page) =>
  page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      const { delay, duration, iterations } = animation.effect.getTiming();
      if (iterations === Infinity) continue;
      animation.pause();
      animation.currentTime = Math.min(250, delay + duration);
    }
  });

export const finishAnimations = (page) =>
  page.evaluate(() => document.getAnimations().forEach((animation) => animation.cancel()));
