import { Jobs } from "../generated/bindings.js";

/** Runs jobs in slices, and lets the thread take its messages between them. */
export class JobLoop {
  #jobs = new Jobs();
  // A message comes back at once, where a timer waits 4 ms, or a second in a hidden tab.
  #wake = new MessageChannel();
  #awake = false;

  constructor(reply: (replies: Uint8Array) => void) {
    this.#wake.port1.onmessage = (): void => {
      const replies = this.#jobs.work();
      this.#awake = false;
      this.#schedule();
      if (replies) reply(replies);
    };
  }

  accept(requests: Uint8Array): void {
    this.#jobs.accept(requests);
    this.#schedule();
  }

  close(): void {
    this.#wake.port1.onmessage = null;
    this.#wake.port1.close();
    this.#jobs.free();
  }

  #schedule(): void {
    if (this.#awake || !this.#jobs.busy) return;
    this.#awake = true;
    this.#wake.port2.postMessage(null);
  }
}
