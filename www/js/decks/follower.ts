// Keeps one embed and its fragments at the same step, whichever of them is moved.

import type { StepDetail } from "../../../npm/element.js";
import { type Embed, type Watcher, connect } from "./embed.js";
import type { Marks } from "./marks.js";

export class Follower implements Watcher {
  readonly embed: Embed;
  /** Resolves when the fragments are first in place. */
  readonly ready: Promise<void>;
  #markReady: () => void = () => {};
  #steps?: string[];
  #reported?: StepDetail;
  /** The place in the steps that the deck and the embed last agreed on. */
  #agreed?: number;
  /** Until the embed has reached that place, what it reports is old news. */
  #isCatchingUp = false;

  constructor(
    node: HTMLElement,
    readonly marks: Marks,
    private readonly isBehindTheDeck: () => boolean,
  ) {
    this.ready = new Promise((resolve) => (this.#markReady = resolve));
    this.embed = connect(node, this);
  }

  restarted(): void {
    this.#steps = this.#reported = this.#agreed = undefined;
  }

  listed(steps: string[]): void {
    this.#markReady();
    const [old, isNew] = [this.#steps, this.marks.count === 0];
    if (old?.join() === steps.join()) return;
    this.#steps = steps;
    const last = Math.max(steps.length - 1, 0);
    const place = this.#placeOfEmbed();
    let taken = Math.min(this.marks.taken, last);
    if (this.marks.arePassed || (isNew && this.isBehindTheDeck())) taken = last;
    else if (old && place >= 0) taken = place;
    this.marks.resize(last);
    this.marks.take(taken);
    // After an edit the embed stays where its viewer has put it.
    this.#agreed = old ? taken : undefined;
    this.#isCatchingUp = false;
    this.followDeck();
  }

  stepped(detail: StepDetail): void {
    this.#reported = detail;
    const place = this.#placeOfEmbed();
    if (place < 0) return;
    if (place === this.#agreed) this.#isCatchingUp = false;
    else if (!this.#isCatchingUp) this.marks.take((this.#agreed = place));
  }

  followDeck(): void {
    const taken = this.marks.taken;
    const step = this.#steps?.[taken];
    if (step === undefined || taken === this.#agreed) return;
    // An element that was ready before the plugin has reported nothing, and is at its first step.
    this.#isCatchingUp = taken !== (this.#reported ? this.#placeOfEmbed() : 0);
    this.#agreed = taken;
    this.embed.seek(step);
  }

  /** −1 if it is at no step of the list. */
  #placeOfEmbed(): number {
    const names = [this.#reported?.step, `page-${this.#reported?.page}`];
    return this.#steps?.findIndex((step) => names.includes(step)) ?? -1;
  }
}
