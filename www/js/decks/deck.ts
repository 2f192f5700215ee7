// What the plugin uses of reveal.js.

export const FORWARDS = ["next", "right", "down"] as const;
export const BACKWARDS = ["prev", "left", "up"] as const;
export type Move = (typeof FORWARDS | typeof BACKWARDS)[number];

export interface Deck extends Record<Move, (options?: { skipFragments?: boolean }) => void> {
  getConfig(): { fragments?: boolean; view?: string | null };
  getSlidesElement(): HTMLElement;
  getSlides(): HTMLElement[];
  getCurrentSlide(): HTMLElement | undefined;
  isReady(): boolean;
  isOverview(): boolean;
  layout(): void;
  syncFragments(slide: HTMLElement): void;
  /** With no index, it only brings the arrows and the progress bar up to date. */
  navigateFragment(index?: number): void;
  on(
    event: string,
    listener: (event: { previousSlide?: HTMLElement; currentSlide: HTMLElement }) => void,
  ): void;
}
