// The licences of everything that the site holds.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, web } from "./paths.js";

const RULE = "=".repeat(78);

/** @param {string} name of a package under node_modules */
function licenceOf(name) {
  const folder = join(web, "node_modules", name);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled and has no licence file`);
  return readFileSync(join(folder, file), "utf8");
}

/** @param {string[]} inputs the paths of the bundled source files */
export function licences(inputs) {
  const packages = new Set(
    inputs.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
  );
  return [
    ["neap", readFileSync(join(root, "LICENSE"), "utf8")],
    ...[...packages].sort().map((name) => [name, licenceOf(name)]),
  ]
    .map(([name, text]) => `${RULE}\n${name}\n${RULE}\n\n${text}\n`)
    .join("");
}
