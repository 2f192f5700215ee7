// In a Marp deck, `marp-clicks` gives the slide a fragment for each step of the element.
// Marp collects its fragments once, before a run can be computed, so the author counts them.

import type { ChromaCutMembers } from "../../../npm/element.js";
import { matchTheme } from "./theme.js";

const MOST_CLICKS = 1000;
const STATE = "data-bespoke-marp-fragment";

export function followMarp(embed: HTMLElement & ChromaCutMembers): void {
  if (embed.nextElementSibling?.matches(".chromacut-clicks")) return;
  const clicks = Math.min(Number(embed.getAttribute("marp-clicks")) || 0, MOST_CLICKS);
  const marks = Object.assign(document.createElement("span"), {
    className: "chromacut-clicks",
    hidden: true,
  });
  for (let click = 0; click < clicks; click++) {
    marks.appendChild(document.createElement("span")).setAttribute("data-marpit-fragment", "");
  }
  embed.after(marks);
  matchTheme(embed);

  let shown = 0;
  const follow = async (): Promise<void> => {
    const steps = await embed.steps();
    const taken = marks.querySelectorAll(`[${STATE}="active"]`).length;
    if (taken === shown) return;
    shown = taken;
    // If the clicks are too few, the last of them still ends the range.
    const step = taken === clicks ? steps.at(-1) : steps[taken];
    if (step) embed.seek(step);
  };
  new MutationObserver(() => void follow()).observe(marks, { attributeFilter: [STATE], subtree: true });
}
