import workerScript from "embedded:worker";
import { JobLoop } from "./job-loop.js";
import { loadWasm } from "./wasm.js";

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

  /** Takes the module while the worker is unpacking it, or nothing if the worker fails. */
  #unpacked?: (module?: WebAssembly.Module) => void;

  constructor(private readonly listener: Listener) {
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
    this.#unpacked?.();
  }

  #start(): void {
    this.#waiting = [];
    try {
      // A Blob URL works from file:// too, where a worker file does not.
      workerUrl ??= URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
      this.#worker = new Worker(workerUrl);
      this.#worker.onmessage = ({ data }: MessageEvent<Uint8Array | WebAssembly.Module | "ready">): void => {
        if (data === "ready") this.#flush();
        else if (data instanceof Uint8Array) this.listener.receive(data);
        else this.#unpacked?.(data);
      };
      this.#worker.onmessageerror = (): void => this.#fail("its message did not arrive");
      this.#worker.onerror = (event): void => {
        event.preventDefault();
        this.#fail(event.message);
      };
      const worker = this.#worker;
      // Whoever made this engine reports a module that fails to compile.
      loadWasm((packed) => this.#unpackIn(worker, packed)).then(
        (module) => this.#hand(worker, module),
        () => this.close(),
      );
    } catch (error) {
      this.#fail(String(error));
    }
  }

  /** Unpacking takes longer than a task of the page should. */
  #unpackIn(worker: Worker, packed: string): Promise<WebAssembly.Module | undefined> {
    worker.postMessage(packed);
    return new Promise((resolve) => (this.#unpacked = resolve));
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
      this.#onPage = new JobLoop((replies) => this.listener.receive(replies));
      this.#flush();
    };
    loadWasm().then(onPage, () => {});
  }

  #flush(): void {
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const requests of waiting) this.send(requests);
  }
}
