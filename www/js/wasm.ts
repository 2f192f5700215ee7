import packedWasm from "embedded:wasm";
import init from "../generated/bindings.js";
import { unpack } from "./unpack.js";

/** Gives nothing if it cannot do the work. */
export type Unpacker = (packed: string) => Promise<WebAssembly.Module | undefined>;

async function compile(elsewhere?: Unpacker): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== "object") throw new Error("this browser has WebAssembly turned off");
  const module = (await elsewhere?.(packedWasm)) ?? (await unpack(packedWasm));
  await init({ module_or_path: module });
  return module;
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiles once, for every embed and every worker. The first caller may offer another thread for that. */
export function loadWasm(elsewhere?: Unpacker): Promise<WebAssembly.Module> {
  return (compiled ??= compile(elsewhere));
}
