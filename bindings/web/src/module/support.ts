// What the browser must have, and loading the engine.
import { NeapError } from "./error.js";

// (module (func (result v128) (i8x16.splat (i32.const 0))))
const USES_SIMD = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];

export function checkEngineSupport(): void {
  if (typeof WebAssembly === "undefined" || !WebAssembly.validate(new Uint8Array(USES_SIMD))) {
    throw new NeapError("neap needs a browser that has WebAssembly with vector instructions (SIMD)");
  }
}

export function checkSupport(): void {
  checkEngineSupport();
  if (typeof AudioWorkletNode === "undefined") {
    throw new NeapError("neap needs AudioWorklet, which browsers give only to pages from https: or localhost");
  }
}

export async function compileEngine(): Promise<WebAssembly.Module> {
  const url = new URL("engine.wasm", import.meta.url);
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await WebAssembly.compile(await response.arrayBuffer()); // whatever type the server gives it
  } catch (error) {
    throw new NeapError(`neap cannot load ${url.href}: ${(error as Error).message}`);
  }
}
