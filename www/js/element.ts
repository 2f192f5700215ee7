import type { ChromaCutMembers, StepDetail, Stride } from "../../npm/element.js";
import { App } from "../generated/bindings.js";
import {
  ATTRIBUTES,
  GRAPH,
  LESSON,
  OPTIONS,
  QUESTION,
  mirrorAttributes,
  takeEarlyProperties,
} from "./attributes.js";
import { followMarp } from "./decks/marp.js";
import { type Mounted, mount, styleSheet } from "./mount.js";

/** A server that renders a page imports this file too, and has no elements. */
const Base = globalThis.HTMLElement ?? class {};

/** `<chroma-cut>`. See docs/element.md. */
export class ChromaCut extends Base implements ChromaCutMembers {
  static {
    mirrorAttributes(this.prototype);
  }
  static observedAttributes = ATTRIBUTES;

  readonly ready: Promise<void>;
  #markReady: () => void = () => {};
  #container = document.createElement("div");
  #mounted?: Mounted;
  #mounting = false;
  #status?: string;
  /** The status that it opened with, which is where `steps` begins. */
  #opening?: string;
  #awaitingSteps: ((steps: string[]) => void)[] = [];
  #changed = new Set<string>();
  /** Calls that came before the graph did. */
  #early?: ((app: App) => void)[] = [];
  /** The document and step to come back to after leaving the page. */
  #parked?: string;
  #loading?: AbortController;
  #content = new MutationObserver(() => this.#noteChange("src"));
  #visibility = new IntersectionObserver((entries) =>
    this.#mounted?.app.setVisible(entries.at(-1)?.isIntersecting ?? true),
  );

  constructor() {
    super();
    this.ready = new Promise((resolve) => (this.#markReady = resolve));
    this.#container.className = "isolation";
    this.attachShadow({ mode: "open" }).append(this.#container);
    takeEarlyProperties(this);
    this.#content.observe(this, { childList: true, characterData: true, subtree: true });
  }

  get step(): string {
    return this.#status ? (JSON.parse(this.#status) as StepDetail).step : "start";
  }

  get playing(): boolean {
    return this.#mounted?.app.playing ?? false;
  }

  async steps(): Promise<string[]> {
    await this.ready;
    // WebAssembly did not start.
    if (this.isConnected && !this.#mounted && !this.#mounting) return [];
    return new Promise((resolve) => {
      this.#awaitingSteps.push(resolve);
      this.#applyChanges();
      this.#announce();
    });
  }

  next(stride?: Stride): boolean {
    return this.#call((app) => app.next(stride)) ?? true;
  }

  previous(stride?: Stride): boolean {
    return this.#call((app) => app.previous(stride)) ?? false;
  }

  seek(step: string | number): void {
    this.#call((app) => app.seek(String(step)));
  }

  play(): void {
    this.#call((app) => app.play(true));
  }

  pause(): void {
    this.#call((app) => app.play(false));
  }

  connectedCallback(): void {
    const view = this.ownerDocument.defaultView;
    if (!view) return;
    if (this.shadowRoot) this.shadowRoot.adoptedStyleSheets = [styleSheet(view)];
    if (!this.#mounted && !this.#mounting) void this.#mount();
    if (this.hasAttribute("marp-clicks")) followMarp(this);
  }

  /** The app's observers and listeners are of the document that it started in. */
  adoptedCallback(): void {
    this.#unmount();
  }

  disconnectedCallback(): void {
    // An element that is only being moved, as a deck's print view does, is back by then.
    queueMicrotask(() => {
      if (!this.isConnected) this.#unmount();
    });
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (old !== value) this.#noteChange(name);
  }

  async #mount(): Promise<void> {
    this.#mounting = true;
    const create = (host: Parameters<typeof App.embed>[1]): App => App.embed(this.#container, host);
    this.#mounted = await mount(this.#container, create, () => this.#announce());
    this.#mounting = false;
    if (!this.#mounted) return this.#markReady();
    if (!this.isConnected) return this.#unmount();
    this.#visibility.observe(this);
    this.#changed.add("from").add("src");
    this.#applyChanges();
  }

  #unmount(): void {
    if (this.#mounted && !this.#early) this.#parked = this.#mounted.app.fragment();
    this.#early ??= [];
    this.#loading?.abort();
    this.#visibility.disconnect();
    this.#mounted?.destroy();
    this.#mounted = undefined;
  }

  #call<T>(call: (app: App) => T): T | undefined {
    this.#applyChanges();
    if (this.#mounted && !this.#early) return call(this.#mounted.app);
    this.#early?.push(call);
    return undefined;
  }

  /** Attributes that are set together take effect together. */
  #noteChange(name: string): void {
    if (!OPTIONS.includes(name)) this.#parked = undefined;
    this.#changed.add(name);
    queueMicrotask(() => this.#applyChanges());
  }

  #parameters(names: string[]): string {
    const given = names.filter((name) => this.hasAttribute(name));
    return new URLSearchParams(given.map((name) => [name, this.getAttribute(name) ?? ""])).toString();
  }

  #applyChanges(): void {
    const [app, changed] = [this.#mounted?.app, [...this.#changed]];
    if (!app || changed.length === 0) return;
    this.#changed.clear();
    const question = changed.filter((name) => QUESTION.includes(name));
    const isNew = changed.some((name) => ["src", ...GRAPH, ...LESSON].includes(name));
    const reopens = isNew || question.some((name) => this.#early || !this.hasAttribute(name));
    if ((reopens && !this.#parked) || question.includes("cut")) this.#opening = undefined;
    if (reopens) {
      this.#early ??= [];
      this.#loading?.abort();
      this.#loading = new AbortController();
    }
    const options = [...OPTIONS, "lesson"];
    if (changed.some((name) => options.includes(name))) app.configure(this.#parameters(options));
    if (reopens) void this.#open(app, this.#loading?.signal);
    else if (question.length > 0) app.openLink(this.#parameters(question));
  }

  async #open(app: App, signal?: AbortSignal): Promise<void> {
    const [src, text, question] = [
      this.getAttribute("src"),
      this.textContent ?? "",
      this.#parameters([...QUESTION, ...LESSON]),
    ];
    const lesson = this.getAttribute("lesson")?.toLowerCase();
    const bringsGraph = lesson !== undefined && lesson !== "quiz";
    try {
      if (this.#parked) app.openLink(this.#parked);
      else if (this.#parameters(GRAPH) || bringsGraph) app.openLink(`${this.#parameters(GRAPH)}&${question}`);
      else if (src !== null) app.openFile(src, await fetchBytes(src, signal), question);
      else if (text.trim()) app.openFile("The embed's text", new TextEncoder().encode(text), question);
      else app.openLink(`example=prism&${question}`);
    } catch (error) {
      if (signal?.aborted) return;
      app.complain(`${src} could not be opened: ${error instanceof Error ? error.message : String(error)}.`);
    }
    this.#parked = this.#loading = undefined;
    this.#announce();
  }

  #announce(): void {
    const app = this.#mounted?.app;
    if (!app || this.#loading || this.#changed.size > 0) return;
    if (app.failed) this.#markReady();
    const status = app.status();
    if (!status) return;
    const early = this.#early ?? [];
    this.#early = undefined;
    this.#opening ??= status;
    if (status !== this.#status) {
      this.#status = status;
      const detail = JSON.parse(status) as StepDetail;
      this.dispatchEvent(new CustomEvent("step", { detail, bubbles: true, composed: true }));
    }
    this.#markReady();
    for (const call of early) call(app);
    if (this.#awaitingSteps.length > 0) this.#listSteps(app);
  }

  #listSteps(app: App): void {
    if (!this.#opening) return;
    const { step, page } = JSON.parse(this.#opening) as StepDetail;
    const steps = app.steps(step, page ?? 1);
    if (steps) for (const resolve of this.#awaitingSteps.splice(0)) resolve(steps);
  }
}

async function fetchBytes(url: string, signal?: AbortSignal): Promise<Uint8Array> {
  // In a frame the URL comes from whoever made the link, so it gets none of the visitor's cookies.
  const credentials = document.querySelector("[data-chromacut-page]") ? "omit" : "same-origin";
  const response = await fetch(url, { signal, credentials });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}
