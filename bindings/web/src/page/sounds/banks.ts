// Names the sound files of dropped folders, by the rules that docs/samples.md gives for --samples.

/** A file, and the path to it from what was dropped, which ends in its name. */
export interface Found<F> {
  path: string[];
  file: F;
}

const PRIMARY = /\.(wav|aif|aiff|aifc|flac|ogg)$/i;
const SECONDARY = /\.(mp3|opus|caf|w64|rf64|bwf|wave|oga|au)$/i;
export const MAX_DEPTH = 12;

/** What a name was taken from. Of two claims on one name, the lower has it. */
const enum Source {
  Folder,
  SecondaryFolder,
  Parent,
  File,
  Respelt,
  Nested,
}

interface Claim<F> {
  name: string;
  source: Source;
  /** The folder, from what was dropped; empty for a file. */
  path: string[];
  sounds: Found<F>[];
}

export function isSoundFile(name: string): boolean {
  return PRIMARY.test(name) || SECONDARY.test(name);
}

/** The name with "_" for each run of what notation cannot write, or nothing at either end. */
function respelt(name: string): string {
  const kept = name.normalize("NFC").replace(/^[^\p{L}\p{N}]+/u, "");
  return kept.match(/(?:[\p{L}\p{M}\p{N}_-]|\.(?=[\p{L}\p{N}]))+/gu)?.join("_") ?? "";
}

function byBytes(a: string, b: string): number {
  if (a === b) return 0;
  const [x, y] = [new TextEncoder().encode(a), new TextEncoder().encode(b)];
  const at = x.findIndex((byte, i) => byte !== y[i]);
  return at < 0 ? -1 : (x[at] ?? 0) - (y[at] ?? -1);
}

const nameOf = (path: string[]) => path.at(-1) ?? "";
/** Joined by NUL, so that paths sort a folder at a time. */
const folderOf = ({ path }: Found<unknown>) => path.slice(0, -1).join("\0");
const isSecondary = ({ path }: Found<unknown>) => !PRIMARY.test(nameOf(path));

function groupBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return [...groups.values()];
}

function claim<F>(written: string, source: Source, path: string[], sounds: Found<F>[]): Claim<F> {
  const name = respelt(written);
  const isRespelt = name !== written.normalize("NFC") && source < Source.Respelt;
  return { name, source: isRespelt ? Source.Respelt : source, path, sounds };
}

/** The claims of a folder and of those inside it. `sounds` are all those under it, in order. */
function claimsOf<F>(path: string[], sounds: Found<F>[]): Claim<F>[] {
  const own = sounds.filter((found) => found.path.length === path.length + 1);
  const deeper = sounds.filter((found) => found.path.length > path.length + 1);
  const source =
    path.length > 2
      ? Source.Nested
      : own.length === 0
        ? Source.Parent
        : own.every(isSecondary)
          ? Source.SecondaryFolder
          : Source.Folder;
  const isBank = path.length > 1 || (path.length === 1 && own.length > 0);
  return [
    ...(isBank ? [claim(nameOf(path), source, path, own.length > 0 ? own : deeper)] : []),
    ...(path.length > 1 ? [] : own).map((found) =>
      claim(nameOf(found.path).replace(/\.[^.]*$/, ""), Source.File, [], [found]),
    ),
    ...groupBy(deeper, (found) => found.path[path.length] ?? "").flatMap((inside) =>
      claimsOf(inside[0]?.path.slice(0, path.length + 1) ?? [], inside),
    ),
  ];
}

/** Groups claims by name, the best of each first. */
function byName<F>(claims: Claim<F>[]): Claim<F>[][] {
  return groupBy(
    claims.filter(({ name }) => name !== "").sort((a, b) => a.source - b.source),
    ({ name }) => name,
  );
}

/** A folder that shares its name claims its path too, so that it can still be played alone. */
function claimsOfPaths<F>(rivals: Claim<F>[]): Claim<F>[] {
  return rivals
    .filter(({ path }, i) => rivals.length > 1 && (path.length > 2 || (path.length === 2 && i > 0)))
    .map(({ path, sounds }) =>
      claim(path.slice(path.length > 2 ? 1 : 0).join("/"), Source.Nested, path, sounds),
    );
}

/** The best claim wins. From files on, its equals join it in one bank. */
function settle<F>([best, ...others]: Claim<F>[]): Claim<F>[] {
  if (!best) return [];
  const equals = others.filter(({ source }) => source === best.source && source >= Source.File);
  const sounds = [...new Set([best, ...equals].flatMap((one) => one.sounds))];
  return [
    { ...best, sounds: sounds.sort((a, b) => Number(isSecondary(a)) - Number(isSecondary(b))) },
  ];
}

function banksOf<F>(drop: Found<F>[]): Claim<F>[] {
  const sounds = drop
    .filter(({ path }) => isSoundFile(nameOf(path)))
    .sort((a, b) => byBytes(folderOf(a), folderOf(b)) || byBytes(nameOf(a.path), nameOf(b.path)));
  const claims = claimsOf([], sounds);
  return byName([...claims, ...byName(claims).flatMap(claimsOfPaths)]).flatMap(settle);
}

/** Between drops: folders with a primary format, then other names, then nested folders. */
function rankOf({ source }: Claim<unknown>): number {
  return source === Source.Folder ? 0 : source === Source.Nested ? 2 : 1;
}

/** The files of each bank, in the order of `n`. `drops` are oldest first, and a later one wins. */
export function nameBanks<F>(drops: Found<F>[][]): Map<string, F[]> {
  const ranked = drops
    .map(banksOf)
    .reverse()
    .flat()
    .sort((a, b) => rankOf(a) - rankOf(b));
  const banks = new Map<string, F[]>();
  for (const { name, sounds } of ranked)
    if (!banks.has(name))
      banks.set(
        name,
        sounds.map(({ file }) => file),
      );
  return banks;
}
