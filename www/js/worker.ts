// The worker's script. It may first be asked to unpack the module. Then it gets the compiled module, and
// every later message is a request.

import init from "../generated/bindings.js";
import { JobLoop } from "./job-loop.js";
import { unpack } from "./unpack.js";

async function start(module: WebAssembly.Module): Promise<void> {
  await init({ module_or_path: module });
  const loop = new JobLoop((replies) => postMessage(replies));
  onmessage = ({ data }: MessageEvent<Uint8Array>): void => loop.accept(data);
  postMessage("ready");
}

onmessageerror = (): void => reportError(new Error("the module did not arrive"));
onmessage = ({ data }: MessageEvent<string | WebAssembly.Module>): void => {
  const work = typeof data === "string" ? unpack(data).then((module) => postMessage(module)) : start(data);
  work.catch(reportError);
};
