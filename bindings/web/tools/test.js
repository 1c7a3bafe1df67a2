// Compiles test/**/*.test.ts and runs it against the built site, one file at a time.
// An argument that starts with "-" goes to node; any other keeps the files whose path contains it.
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root, site, web } from "./paths.js";

const flags = process.argv.slice(2).filter((word) => word.startsWith("-"));
const words = process.argv.slice(2).filter((word) => !word.startsWith("-"));
const names = readdirSync(join(web, "test"), { recursive: true, encoding: "utf8" })
  .filter(
    (name) =>
      name.endsWith(".test.ts") &&
      (words.length === 0 || words.some((word) => name.includes(word))),
  )
  .sort();
if (names.length === 0) throw new Error(`no test file matches ${words.join(" ")}`);

// Inside node_modules, so that the compiled files find playwright-core.
const outdir = join(web, "node_modules/.cache/neap-tests");
await build({
  entryPoints: names.map((name) => join(web, "test", name)),
  outbase: join(web, "test"),
  outdir,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: "inline",
});

const env = { ...process.env, NEAP_ROOT: root, NEAP_SITE: site };
for (const name of names) {
  const file = join(outdir, name.replace(/\.ts$/, ".mjs"));
  const run = spawnSync(
    process.execPath,
    ["--enable-source-maps", "--test-reporter=spec", ...flags, file],
    { stdio: "inherit", env },
  );
  if (run.status !== 0) process.exitCode = 1;
}
