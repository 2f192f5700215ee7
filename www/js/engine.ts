import workerScript from "embedded:worker";
import { JobLoop } from "./job-loop.js";

/** Short enough to leave time for drawing a frame. */
const PAGE_SLICE_MS = 8;

let workerUrl: string | undefined;

export interface Listener {
  receive(replies: Uint8Array): void;
  workerFailed(cause: string): void;
}

/** Runs an app's jobs in a worker, or in slices on the page where workers are forbidden. */
export class Engine {
  #worker?: Worker;
  #onPage?: JobLoop;
  /** Requests wait here until the worker has shown that it runs. */
  #waiting?: Uint8Array[];

  /** The worker starts up while the module is still being compiled. */
  constructor(
    private readonly module: Promise<WebAssembly.Module>,
    private readonly listener: Listener,
  ) {
    this.#start();
  }

  send(requests: Uint8Array): void {
    if (!this.#worker && !this.#onPage && !this.#waiting) this.#start();
    if (this.#waiting) this.#waiting.push(requests);
    else if (this.#onPage) this.#onPage.accept(requests);
    else this.#worker?.postMessage(requests);
  }

  close(): void {
    this.#worker?.terminate();
    this.#onPage?.close();
    this.#worker = this.#onPage = undefined;
  }

  #start(): void {
    this.#waiting = [];
    try {
      // A Blob URL works from file:// too, where a worker file does not.
      workerUrl ??= URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
      this.#worker = new Worker(workerUrl);
      this.#worker.onmessage = ({ data }: MessageEvent<Uint8Array | "ready">): void =>
        data === "ready" ? this.#flush() : this.listener.receive(data);
      this.#worker.onerror = (event): void => {
        event.preventDefault();
        this.#fail(event.message);
      };
      const worker = this.#worker;
      // Whoever made this engine reports a module that fails to compile.
      this.module.then(
        (module) => this.#hand(worker, module),
        () => this.close(),
      );
    } catch (error) {
      this.#fail(String(error));
    }
  }

  #hand(worker: Worker, module: WebAssembly.Module): void {
    try {
      worker.postMessage(module);
    } catch (error) {
      this.#fail(String(error));
    }
  }

  #fail(cause: string): void {
    this.close();
    if (!this.#waiting) return this.listener.workerFailed(cause);
    const onPage = (): void => {
      this.#onPage = new JobLoop(PAGE_SLICE_MS, (replies) => this.listener.receive(replies));
      this.#flush();
    };
    this.module.then(onPage, () => {});
  }

  #flush(): void {
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const requests of waiting) this.send(requests);
  }
}
