/** For reveal.js's `plugins`: each step of an embed becomes a fragment of its slide. */
declare const plugin: { id: string; init(deck: unknown): void };
export default plugin;
