// Dropped folders are named as --samples names them.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { nameBanks } from "../../src/page/sounds/banks.js";
import { root } from "../support/browser.js";

function banksOf(...drops: string[][]): Record<string, string[]> {
  return Object.fromEntries(
    nameBanks(drops.map((paths) => paths.map((file) => ({ path: file.split("/"), file })))),
  );
}

test("folders, files and nested folders each give a bank", () => {
  assert.deepEqual(
    banksOf([
      "my/kick/tight.flac",
      "my/kick/deep.wav",
      "my/zap.wav",
      "my/notes.txt",
      "my/snare/Stick/a.wav",
      "my/snare/Brush/b.wav",
    ]),
    {
      my: ["my/zap.wav"],
      zap: ["my/zap.wav"],
      kick: ["my/kick/deep.wav", "my/kick/tight.flac"],
      snare: ["my/snare/Brush/b.wav", "my/snare/Stick/a.wav"],
      Brush: ["my/snare/Brush/b.wav"],
      Stick: ["my/snare/Stick/a.wav"],
    },
  );
});

test("files are in byte order, with the secondary formats last", () => {
  const inOrder = ["10.wav", "2.WAV", "B.wav", "_x.ogg", "a.wav", "ｚ.wav", "🎵.wav", "1.mp3"].map(
    (name) => `top/kit/${name}`,
  );
  assert.deepEqual(banksOf([...inOrder].reverse()).kit, inOrder);
});

test("a name that notation cannot write is respelt", () => {
  const names = ["R&B", "(old) kit", "Open Hats", "hi-hat v1.2", "e\u0301te\u0301", "_a_b", "!!"];
  assert.deepEqual(
    names.flatMap((name) => Object.keys(banksOf([`${name}.wav`]))),
    ["R_B", "old_kit", "Open_Hats", "hi-hat_v1.2", "été", "a_b"],
  );
});

test("nested folders that share a name are joined, and each answers to its path", () => {
  const banks = banksOf(["top/B/Kicks/a.wav", "top/A/Kicks/z.wav"]);
  assert.deepEqual(
    [banks.Kicks, banks.B_Kicks],
    [["top/A/Kicks/z.wav", "top/B/Kicks/a.wav"], ["top/B/Kicks/a.wav"]],
  );
});

test("a shared name goes to a folder, then a file, then a nested folder; and else to the later drop", () => {
  assert.deepEqual(banksOf(["top/x/a.wav", "top/x.wav", "top/y/x/a.wav"]).x, ["top/x/a.wav"]);
  assert.deepEqual(banksOf(["top/x.wav", "top/y/x/a.wav"]).x, ["top/x.wav"]);
  assert.deepEqual(banksOf(["old/x/a.wav"], ["new/x/a.wav"]).x, ["new/x/a.wav"]);
});

test("the program gives a folder the same names", (t) => {
  const paths = [
    "a.wav",
    "b c.mp3",
    "top/x.wav",
    "a/y.wav",
    "R&B/Kicks 1/x.wav",
    "P/Kicks 1/deep/x.ogg",
    "P/a/x.wav",
    "-x_.y-/x.au",
  ].map((path) => `top/${path}`);
  const folder = mkdtempSync(join(tmpdir(), "neap-banks-"));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), "");
  }
  const namesWith = (...flags: string[]) =>
    execFileSync(
      join(root, "build/neap"),
      ["--out", "none", ...flags, "-e", 'print(table.concat(soundnames(), "\\n"))'],
      { encoding: "utf8" },
    ).split("\n");
  const builtIn = new Set(namesWith());
  const written = namesWith("--samples", join(folder, "top")).filter(
    (name) => !builtIn.has(name) && /^\w[\w.-]*$/.test(name),
  );
  assert.deepEqual(Object.keys(banksOf(paths)).sort(), written.sort());
});
