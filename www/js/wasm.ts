import packedWasm from "embedded:wasm";
import init from "../generated/bindings.js";

/** Browsers since 2025 have it, and it is many times quicker than the loop below. */
const native = Uint8Array as { fromBase64?: (text: string) => Uint8Array<ArrayBuffer> };

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if (native.fromBase64) return native.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

async function compile(): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== "object") throw new Error("this browser has WebAssembly turned off");
  const stream = new Blob([fromBase64(packedWasm)]).stream().pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(stream).arrayBuffer());
  await init({ module_or_path: module });
  return module;
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiles once, for every embed and every worker. */
export function loadWasm(): Promise<WebAssembly.Module> {
  return (compiled ??= compile());
}
