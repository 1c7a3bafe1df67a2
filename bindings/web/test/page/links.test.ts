// The format of links.
import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import { fromFragment, toFragment } from "../../src/page/pieces/link.js";
import { MAX_PIECE_BYTES } from "../../src/page/pieces/piece.js";

/** A link of version 1. People keep links: this must never be changed to suit the code. */
const KEPT = "v1.tidal.eJzT1VVwTUpK1VHITSw6vDJV4cP8ni6uFEMFFYViBaXizLxULSMlBWWFtKLUQgVjYwMAd7EOtw";

const linkTo = (bytes: Buffer) => `v1.lua.${deflateSync(bytes).toString("base64url")}`;

test("a kept link of version 1 is read, also at the end of a sentence", async () => {
  for (const fragment of [KEPT, `${KEPT}).`]) {
    assert.deepEqual(await fromFragment(fragment), {
      language: "tidal",
      code: '-- Ebbe, marée 🌊\nd1 $ s "sine*2" # freq 330',
    });
  }
});

test("a link is zlib in base64url, and gives its piece back", async () => {
  for (const code of ["", 'd1(s"bd") -- ÿ🎵\n\t', "x".repeat(MAX_PIECE_BYTES)]) {
    const fragment = await toFragment({ language: "lua", code });
    assert.match(fragment, /^v1\.lua\.[\w-]+$/);
    assert.equal(
      inflateSync(Buffer.from(fragment.slice("v1.lua.".length), "base64url")).toString(),
      code,
    );
    assert.deepEqual(await fromFragment(fragment), { language: "lua", code });
  }
});

test("a link that is cut short, changed, or no link at all is called damaged", async () => {
  const cut = [1, 5, 9, 10, 30, KEPT.length - 3].map((length) => KEPT.slice(0, length));
  const changed = KEPT.slice(0, 30) + (KEPT[30] === "A" ? "B" : "A") + KEPT.slice(31);
  for (const fragment of [
    ...cut,
    changed,
    KEPT.replace("tidal", "perl"),
    "top",
    linkTo(Buffer.from([0xff])),
  ]) {
    await assert.rejects(fromFragment(fragment), /damaged/, fragment);
  }
});

test("a later version and too much text each have their own message", async () => {
  await assert.rejects(fromFragment("v2.anything~else"), /later version/);
  await assert.rejects(
    fromFragment(linkTo(Buffer.alloc(MAX_PIECE_BYTES + 1, "x"))),
    /at most 256 kB/,
  );
  await assert.rejects(fromFragment(linkTo(Buffer.alloc(50_000_000, "x"))), /at most 256 kB/);
  await assert.rejects(
    toFragment({ language: "lua", code: "é".repeat(MAX_PIECE_BYTES) }),
    /at most 256 kB/,
  );
});
