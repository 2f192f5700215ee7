// The unseen fragments that stand for an embed's steps: one for each step after its first.

import type { Deck } from "./deck.js";

const INDEX = "data-fragment-index";
const HOLDER = "chromacut-steps";

const indexOf = (fragment: Element): number => Number(fragment.getAttribute(INDEX));

export class Marks {
  readonly #holder: Element;

  constructor(
    private readonly deck: Deck,
    private readonly embed: HTMLElement,
    readonly slide: HTMLElement,
  ) {
    // The deck puts its slides back from their markup when it leaves the scroll view.
    const old = embed.nextElementSibling?.matches(`.${HOLDER}`) ? embed.nextElementSibling : null;
    this.#holder = old ?? Object.assign(document.createElement("span"), { className: HOLDER, hidden: true });
  }

  get count(): number {
    return this.#holder.children.length;
  }

  get taken(): number {
    return this.#holder.querySelectorAll(".visible").length;
  }

  /** Whether the deck has shown a fragment that comes after the embed. */
  get arePassed(): boolean {
    return this.#others().some((other) => !this.#precedes(other) && other.matches(".visible"));
  }

  /** Makes them so many. They come after the fragments above the embed, and before the others. */
  resize(count: number): void {
    if (count === this.count) return;
    this.#holder.replaceChildren();
    this.deck.syncFragments(this.slide);
    const others = this.#others();
    const first = Math.max(-1, ...others.filter((other) => this.#precedes(other)).map(indexOf)) + 1;
    for (const other of others.filter((other) => indexOf(other) >= first)) {
      other.setAttribute(INDEX, String(indexOf(other) + count));
    }
    for (let place = 0; place < count; place++) {
      const mark = this.#holder.appendChild(document.createElement("span"));
      mark.classList.toggle("fragment", this.deck.getConfig().fragments !== false);
      mark.setAttribute(INDEX, String(first + place));
    }
    this.embed.after(this.#holder);
    // The scroll view measures a slide by its fragments.
    if (this.deck.isReady()) this.deck.layout();
  }

  take(count: number): void {
    const marks = [...this.#holder.children];
    const isOnShow = this.deck.isReady() && this.deck.getCurrentSlide() === this.slide;
    if (isOnShow && count !== this.taken && marks[0]?.matches(".fragment")) {
      this.deck.navigateFragment(indexOf(marks[0]) + count - 1);
      return;
    }
    marks.forEach((mark, place) => mark.classList.toggle("visible", place < count));
    if (isOnShow) this.deck.navigateFragment();
  }

  remove(): void {
    this.#holder.remove();
  }

  #others(): Element[] {
    return [...this.slide.querySelectorAll(".fragment")].filter(
      (other) => other.parentElement !== this.#holder,
    );
  }

  #precedes(other: Element): boolean {
    return (this.embed.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING) !== 0;
  }
}
