export type Stride = "row" | "phase" | "vertex";

/** The `detail` of the event `step`. */
export interface StepDetail {
  /** The step's name in links, such as "3-row5". */
  step: string;
  cut: number;
  narration: string;
  verdict: "yes" | "no" | null;
  /** The number that links have for the lesson's page, from 1. */
  page: number | null;
  first: boolean;
  last: boolean;
}

/** The properties that mirror the attributes. Setting `null` or `false` removes one. */
export interface ChromaCutProperties {
  example: string | null;
  edges: string | null;
  doc: string | null;
  src: string | null;
  lesson: string | null;
  page: number | null;
  colors: number | null;
  order: string | null;
  algorithm: string | null;
  seed: string | null;
  tree: string | null;
  cut: string | null;
  from: string | null;
  to: string | null;
  stride: Stride | null;
  panels: string | null;
  view: string | null;
  theme: "auto" | "light" | "dark" | null;
  autoplay: boolean;
  editable: boolean;
}

export interface ChromaCutMembers {
  /** Resolves when the first step is on show, or when there will be none. */
  readonly ready: Promise<void>;
  readonly step: string;
  readonly playing: boolean;
  /** What `next` goes through from where the element opened, by the names that `seek` takes. */
  steps(): Promise<string[]>;
  /** Says whether there was a step to take. In a lesson it turns the page. */
  next(stride?: Stride): boolean;
  previous(stride?: Stride): boolean;
  seek(step: string | number): void;
  play(): void;
  pause(): void;
}

/** `<chroma-cut>`, which importing this module defines. */
export interface ChromaCutElement extends HTMLElement, ChromaCutProperties, ChromaCutMembers {}

declare global {
  interface HTMLElementTagNameMap {
    "chroma-cut": ChromaCutElement;
  }
}
