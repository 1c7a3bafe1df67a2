const MAX_DEPTH = 32;

/** Spells a value as a Lua constant. Every byte of a string that could mean something is escaped. */
export function luaConstant(value: unknown, depth = 0): string {
  if (depth > MAX_DEPTH) throw new Error(`an argument is nested over ${MAX_DEPTH} deep`);
  if (value === undefined || value === null) return "nil";
  if (typeof value === "boolean") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : `(${Math.sign(value) || 0}/0)`;
  if (typeof value === "string") return `"${value.replace(/[^\w ]/gu, (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`)}"`;
  if (Array.isArray(value)) return `{${value.map((item) => luaConstant(item, depth + 1)).join()}}`;
  if (Object.getPrototypeOf(value) !== Object.prototype) {
    throw new Error("an argument must be a number, a string, a boolean, an array or a plain object");
  }
  const members = Object.entries(value).map(([name, item]) => `[${luaConstant(name)}]=${luaConstant(item, depth + 1)}`);
  return `{${members.join()}}`;
}
