import font from "embedded:font";
import mathFont from "embedded:mathfont";
import styles from "embedded:styles";
import type { App, Host } from "../generated/bindings.js";
import { download, downloadOfflineCopy, downloadPng, downloadScript, paint } from "./downloads.js";
import { Engine } from "./engine.js";
import { fromBase64 } from "./unpack.js";
import { loadWasm } from "./wasm.js";

export interface Mounted {
  app: App;
  destroy(): void;
}

const sheets = new WeakMap<Document, CSSStyleSheet>();

/**
 * The styles, parsed once for each document, since no other may use them. A font cannot be declared
 * inside a shadow root, so it goes to the document.
 */
export function styleSheet({ document, CSSStyleSheet, FontFace }: typeof window): CSSStyleSheet {
  let sheet = sheets.get(document);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    sheets.set(document, sheet);
    // Inter's contextual alternates would redraw a label such as "a->b" or "3x4".
    const descriptors = { weight: "400 750", featureSettings: '"calt" 0' };
    document.fonts.add(new FontFace("Chromacut Inter", fromBase64(font), descriptors));
    document.fonts.add(new FontFace("Chromacut Math", fromBase64(mathFont), { style: "italic" }));
  }
  return sheet;
}

/** Starts an app with its own worker. If WebAssembly fails, the container says so instead. */
export async function mount(
  container: HTMLElement,
  create: (host: Host) => App,
  changed: () => void,
): Promise<Mounted | undefined> {
  const engine = new Engine({
    receive: (replies): void => app.receive(replies),
    workerFailed: (cause): void => app.workerFailed(cause),
  });
  try {
    await loadWasm();
  } catch (error) {
    const message = Object.assign(document.createElement("p"), { className: "loading", role: "alert" });
    const advice = "it needs a current browser with WebAssembly";
    message.textContent = `chromacut could not start: ${advice}. (${String(error)})`;
    container.replaceChildren(message);
    return undefined;
  }
  const app = create({
    send: (requests): void => engine.send(requests),
    changed,
    download,
    downloadScript,
    paint,
    downloadOfflineCopy,
    downloadPng: (name, svg): void => {
      downloadPng(name, svg).catch((error: unknown) =>
        app.complain(`The PNG could not be made: ${String(error)}`),
      );
    },
  });
  return {
    app,
    destroy(): void {
      engine.close();
      app.destroy();
    },
  };
}
