// The page's lessons. Each is a section of the tutorial, under a heading of the second level.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { converter, TUTORIAL } from "./manual.js";
import { root } from "./paths.js";

/** @typedef {import("marked").Token} Token */

/** @param {Token[]} tokens */
function sectionsOf(tokens) {
  /** @type {{ title: string, tokens: Token[] }[]} */
  const sections = [];
  for (const token of tokens) {
    if (token.type === "heading" && token.depth === 2)
      sections.push({ title: String(token.text), tokens: [] });
    else sections.at(-1)?.tokens.push(token);
  }
  // Of the introduction, only the first paragraph is for someone who has the page open.
  sections[0]?.tokens.unshift(...tokens.filter(({ type }) => type === "paragraph").slice(0, 1));
  return sections;
}

/** @param {Token} token @returns {token is import("marked").Tokens.Code} */
function isPiece(token) {
  return token.type === "code" && token.lang === "lua";
}

export function lessons() {
  const marked = converter(TUTORIAL, ".");
  const tokens = marked.lexer(readFileSync(join(root, TUTORIAL), "utf8"));
  void marked.walkTokens(tokens, (token) => marked.defaults.walkTokens?.(token));
  return sectionsOf(tokens).map(({ title, tokens }, index) => {
    const blocks = tokens.filter(isPiece);
    const pieces = blocks.map(({ text }, block) => ({
      name: `lesson ${index + 1}${blocks.length > 1 ? String.fromCharCode(97 + block) : ""}`,
      language: "lua",
      code: `${text}\n`,
    }));
    return { title, html: marked.parser(tokens), pieces };
  });
}
