// A piece as a URL's fragment: "v1.", its language, "." and its UTF-8, compressed as zlib and
// written in base64url. Links are kept by people, so version 1 must always be read.
import { isLanguage, MAX_PIECE_BYTES, type Piece } from "./piece.js";

const VERSION = 1;
const DAMAGED = "This link is damaged or was cut short, so its piece cannot be read.";
const LATER = "This link was made by a later version of neap. Open it where it was made.";
const LIMIT = `A link holds at most ${MAX_PIECE_BYTES / 1024} kB of text`;

/** Stops as soon as there are more than `most` bytes, since a short link can expand a thousandfold. */
async function transform(
  bytes: Uint8Array<ArrayBuffer>,
  by: GenericTransformStream,
  most: number,
): Promise<Blob | null> {
  const reader = new Blob([bytes]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(by).getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > most) {
      await reader.cancel();
      return null;
    }
    chunks.push(read.value);
  }
  return new Blob(chunks);
}

export async function toFragment({ language, code }: Piece): Promise<string> {
  const text = new TextEncoder().encode(code);
  const packed =
    text.length <= MAX_PIECE_BYTES &&
    (await transform(text, new CompressionStream("deflate"), Infinity));
  if (!packed) throw new Error(`${LIMIT}, and this piece has more.`);
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) =>
    String.fromCharCode(byte),
  ).join("");
  return `v${VERSION}.${language}.${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

async function unpack(data: string): Promise<string | null> {
  if (data.length > 2 * MAX_PIECE_BYTES) return null;
  const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (c) =>
    c.charCodeAt(0),
  );
  const text = await transform(bytes, new DecompressionStream("deflate"), MAX_PIECE_BYTES);
  return text && new TextDecoder("utf-8", { fatal: true }).decode(await text.arrayBuffer());
}

/** Rejects with a message for the visitor. Punctuation that a sentence left on the end is ignored. */
export async function fromFragment(fragment: string): Promise<Piece> {
  if (Number(/^v(\d+)\./.exec(fragment)?.[1]) > VERSION) throw new Error(LATER);
  const [, language, data] = /^v1\.(\w+)\.([\w-]+)[=.,;:!?)\]]*$/.exec(fragment) ?? [];
  if (!isLanguage(language) || !data) throw new Error(DAMAGED);
  const code = await unpack(data).catch(() => Promise.reject(new Error(DAMAGED)));
  if (code === null) throw new Error(`${LIMIT}, and this one has more.`);
  return { language, code };
}
