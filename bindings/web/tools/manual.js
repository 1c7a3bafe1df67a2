// The manual as pages of the site: each file that the tutorial links to, and so on from those.
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { root, site } from "./paths.js";

export const TUTORIAL = "docs/tutorial.md";

const IMAGE = /\.(svg|png)$/;
const EXTERNAL = /^[a-z]+:/;
const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'";

/** @param {string} file from the project's root. Returns its path from the site's. */
function pathInSite(file) {
  return `manual/${IMAGE.test(file) ? file : `${file.replace(/\.md$/, "")}.html`}`;
}

/** @param {string} file */
function isFile(file) {
  return !file.startsWith("..") && statSync(join(root, file), { throwIfNoEntry: false })?.isFile();
}

/**
 * Makes a converter whose links lead to the site's copies. A link to a folder becomes plain text.
 * @param {string} file the Markdown's own path, from the project's root
 * @param {string} folder where in the site its HTML is shown
 * @param {Set<string>} [linked] gains each file that is linked to
 */
export function converter(file, folder, linked) {
  return new Marked({
    walkTokens(token) {
      if (token.type !== "link" && token.type !== "image") return;
      const [name = "", anchor] = String(token.href).split("#");
      if (EXTERNAL.test(name)) return;
      const target = name ? posix.join(posix.dirname(file), name) : file;
      if (!isFile(target)) return void Object.assign(token, { type: "text" });
      linked?.add(target);
      token.href = posix.relative(folder, pathInSite(target)) + (anchor ? `#${anchor}` : "");
    },
  });
}

/** @param {string} file @param {Set<string>} linked */
function pageOf(file, linked) {
  const text = readFileSync(join(root, file), "utf8");
  const markdown = file.endsWith(".md") ? text : `# ${file}\n\n~~~~~~\n${text}\n~~~~~~\n`;
  const folder = posix.dirname(pathInSite(file));
  const body = converter(file, folder, linked).use(gfmHeadingId()).parse(markdown, { async: false });
  const title = /<h1.*?>(.*)<\/h1>/.exec(body)?.[1]?.replace(/<.*?>/g, "") ?? file;
  const top = posix.relative(folder, ".");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · neap</title>
<link rel="icon" href="${top}/icon.svg">
<link rel="stylesheet" href="${top}/manual.css">
<script src="${top}/manual.js"></script>
</head>
<body>
<nav><a href="${top}/">Open neap's editor</a></nav>
<main class="prose">
${body}</main>
</body>
</html>
`;
}

export function writeManual() {
  const files = new Set([TUTORIAL]);
  // A loop over a Set also visits what is added to it on the way.
  for (const file of files) {
    const path = join(site, pathInSite(file));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, IMAGE.test(file) ? readFileSync(join(root, file)) : pageOf(file, files));
  }
}
