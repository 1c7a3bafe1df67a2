// The ES module. It is bundled as neap.js, beside worker.js and worklet.js and the engine.
export { NeapError } from "./error.js";
export { createPlayer } from "./player.js";
export { render } from "./render.js";
export type * from "./types.js";
