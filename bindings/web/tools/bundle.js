// Writes the site's files: the module in neap/, the page that uses it, and the manual.
// The engine's own files are put in neap/ by scripts/web.
import { build } from "esbuild";
import { readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { declare } from "./declarations.js";
import { licences } from "./licences.js";
import { writeManual } from "./manual.js";
import { pageOptions } from "./page.js";
import { site, web } from "./paths.js";

const source = join(web, "src/module");
const target = join(site, "neap");

/** @satisfies {import("esbuild").BuildOptions} */
const options = {
  absWorkingDir: web,
  bundle: true,
  format: "esm",
  target: "es2022",
  minify: true,
  metafile: true,
  logLevel: "warning",
};

/** neap.ts and each file whose name ends in "worker" or "worklet" becomes a script of that name. */
function bundleModule() {
  const entryPoints = readdirSync(source, { recursive: true, encoding: "utf8" })
    .filter((name) => /(^neap|worker|worklet)\.ts$/.test(name))
    .map((name) => ({ in: join(source, name), out: basename(name, ".ts") }));
  return build({ ...options, entryPoints, outdir: target });
}

const results = [await bundleModule(), await build({ ...options, ...pageOptions })];
declare(join(source, "neap.ts"), target);
writeManual();
writeFileSync(join(site, "licences.txt"), licences(results.flatMap((r) => Object.keys(r.metafile.inputs))));
