// What the page's bundle takes from the rest of the project, and the files that go beside it.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { lessons } from "./lessons.js";
import { root, site, web } from "./paths.js";

const source = join(web, "src/page");

const MORECYCLES = ["jumble", "gracenotes", "jitter", "arrhythmia", "rhythmask", "swingtime"];
/** General MIDI's sounds need a SoundFont, which a browser cannot load. */
const NEEDS_SOUNDFONT = /\bgm_/;
/** A Tidal file ends so for editors that send a block at a time. Here it would only get a notice. */
const CLOSING_HUSH = /\n+hush\n$/;

/** @param {string} folder @param {string} file */
function readExample(folder, file) {
  const name = file.slice(0, -extname(file).length);
  const group = MORECYCLES.includes(name) ? "The morecycles functions" : "More examples";
  return {
    name,
    group,
    language: extname(file).slice(1),
    code: readFileSync(join(folder, file), "utf8").replace(CLOSING_HUSH, "\n"),
  };
}

function examples() {
  const folder = join(root, "examples");
  const files = readdirSync(folder)
    .filter((file) => /\.(lua|tidal)$/.test(file))
    .sort();
  const first = MORECYCLES.map((name) => `${name}.lua`);
  return [
    ...first.map((file) => readExample(folder, file)),
    readExample(source, "welcome.lua"),
    ...files.filter((file) => !first.includes(file)).map((file) => readExample(folder, file)),
  ].filter(({ code }) => !NEEDS_SOUNDFONT.test(code));
}

/** The program writes the help, from its function rows. */
function help() {
  const script = 'io.write((require "scripts.generators.web_help"))';
  return execFileSync(join(root, "build/neap"), ["--out", "none", "-e", script], {
    cwd: root,
    encoding: "utf8",
  });
}

/** @type {Record<string, () => string>} The JSON of each module that src/page/built.d.ts declares. */
const BUILT = {
  "built:help": help,
  "built:examples": () => JSON.stringify(examples()),
  "built:lessons": () => JSON.stringify(lessons()),
};

/** @type {import("esbuild").Plugin} */
const plugin = {
  name: "page",
  setup(build) {
    // The page loads the module as any other page would.
    build.onResolve({ filter: /\/module\/neap\.js$/ }, () => ({
      path: "./neap/neap.js",
      external: true,
    }));
    build.onResolve({ filter: /^built:/ }, ({ path }) => ({ path, namespace: "built" }));
    build.onLoad({ filter: /./, namespace: "built" }, ({ path }) => ({
      contents: BUILT[path]?.(),
      loader: "json",
    }));
    build.onEnd(() => cpSync(join(source, "static"), site, { recursive: true }));
  },
};

/** @satisfies {import("esbuild").BuildOptions} */
export const pageOptions = {
  entryPoints: ["page", "manual"].flatMap((out) =>
    [`${out}.ts`, `style/${out}.css`].map((name) => ({ in: join(source, name), out })),
  ),
  outdir: site,
  plugins: [plugin],
};
