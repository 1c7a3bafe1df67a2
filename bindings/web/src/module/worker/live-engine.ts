// The WebAssembly instance, as bindings/web/engine/live.h has it.
import type { Call } from "../protocol.js";
import { luaConstant } from "./lua-constant.js";

/** What the C side calls. */
export interface Callbacks {
  queuedFrames(): number;
  wantedFrames(): number;
  takeBlock(samples: Float32Array, cycle: number): void;
  tell(json: string): void;
  giveUp(): never;
}

interface Exports {
  HEAPU8: Uint8Array;
  FS: { readFile(path: string): Uint8Array<ArrayBuffer> };
  UTF8ToString(address: number): string;
  _malloc(size: number): number;
  _free(address: number): void;
  _live_open(isRender: number): number;
  _live_request(call: number, payload: number, size: number): number;
  _live_fill(): void;
}

type Factory = (options: {
  live: Callbacks;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
}) => Promise<Exports>;

const encoder = new TextEncoder();

/** A method that throws has left the instance in no state to go on. */
export class LiveEngine {
  private constructor(private readonly exports: Exports) {}

  static async open(compiled: WebAssembly.Module, live: Callbacks, isRender = false): Promise<LiveEngine> {
    const loader = (await import(new URL("engine.js", import.meta.url).href)) as { default: Factory };
    const exports = await new Promise<Exports>((resolve, reject) => {
      const instantiateWasm: Parameters<Factory>[0]["instantiateWasm"] = (imports, done) => {
        WebAssembly.instantiate(compiled, imports).then(done).catch(reject);
        return {};
      };
      loader.default({ live, instantiateWasm }).then(resolve, reject);
    });
    const problem = exports._live_open(Number(isRender));
    if (problem) throw new Error(exports.UTF8ToString(problem));
    return new LiveEngine(exports);
  }

  /** Returns what went wrong, if Lua could not tell that itself. */
  request({ name, args, payload = "" }: Call): string | undefined {
    let call: Uint8Array;
    try {
      call = encoder.encode([name, ...args].map((value) => luaConstant(value)).join() + "\0");
    } catch (error) {
      return (error as Error).message;
    }
    const bytes = typeof payload === "string" ? encoder.encode(payload) : new Uint8Array(payload.buffer);
    const address = this.exports._malloc(call.length + bytes.length) >>> 0;
    if (!address) return "not enough memory";
    this.exports.HEAPU8.set(call, address);
    this.exports.HEAPU8.set(bytes, address + call.length);
    const problem = this.exports._live_request(address, address + call.length, bytes.length);
    this.exports._free(address);
    return problem ? this.exports.UTF8ToString(problem) : undefined;
  }

  readFile(path: string): ArrayBuffer {
    return this.exports.FS.readFile(path).buffer;
  }

  fill(): void {
    this.exports._live_fill();
  }
}
