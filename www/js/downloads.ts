import notices from "embedded:notices";
import page from "embedded:page";
import { singleFile } from "./single-file.js";

/** Twice the size of a slide, which stays sharp on a projector. */
const PNG_SCALE = 2;

function save(name: string, blob: Blob): void {
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export function download(name: string, type: string, content: string | Uint8Array): void {
  save(name, new Blob([content as BlobPart], { type }));
}

async function painted(svg: string, scale: number): Promise<OffscreenCanvasRenderingContext2D> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(scale * image.width, scale * image.height);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("the browser gave no canvas");
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return context;
}

export async function downloadPng(name: string, svg: string): Promise<void> {
  const { canvas } = await painted(svg, PNG_SCALE);
  save(name, await canvas.convertToBlob({ type: "image/png" }));
}

/**
 * Lets the page draw and take clicks, which a chain of decoded images would not. A hidden page
 * needs neither, and its timers are slow.
 */
async function nextTurn(): Promise<void> {
  if (!document.hidden) await new Promise((resolve) => setTimeout(resolve));
}

/** Four bytes for each pixel. */
export async function paint(svg: string): Promise<Uint8Array> {
  await nextTurn();
  const context = await painted(svg, 1);
  return new Uint8Array(context.getImageData(0, 0, context.canvas.width, context.canvas.height).data.buffer);
}

export function downloadScript(): void {
  download("chromacut.js", "text/javascript", script());
}

export function downloadOfflineCopy(name: string, fragment: string): void {
  download(name, "text/html", singleFile(page, script(), fragment));
}

/** This very script, which a page opened from disk has no way to fetch. */
function script(): string {
  return `${notices}(${chromacutScript.toString()})();`;
}
