import type { BentoError } from "../bento-error.js";
import { bentoError } from "../bento-error.js";
import type { BentoOptions } from "../options.js";

/**
 * A seed's source or options, ready to be copied to the server's thread. The copy would turn a
 * `URL`, or any object that keeps its state to itself, into `{}`, which is an empty manifest.
 */
export function portableSeed<T>(given: T): T {
  return convert(given, []) as T;
}

/** The same for the `seed` among a server's options. */
export function withPortableSeed(options: BentoOptions | undefined): BentoOptions | undefined {
  return options?.seed ? { ...options, seed: portableSeed(options.seed) } : options;
}

function convert(value: unknown, above: unknown[]): unknown {
  if (typeof value === "function" || typeof value === "symbol") throw unsupported(typeof value);
  // The server reports a value that contains itself.
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value) || above.includes(value))
    return value;
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (type === "URL") return String(value);
  if (type === "Date") return value;
  const inner = [...above, value];
  if (Array.isArray(value))
    return typeof value[0] === "number" ? value : value.map((item) => convert(item, inner));
  if (type === "Module" && "default" in value) return convert(value.default, inner);
  if (type !== "Object" && type !== "Module") throw unsupported(type);
  const entries = Object.entries(value);
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  if (name !== "Object" && (entries.length === 0 || "pipe" in value) && above.every(Array.isArray))
    throw unsupported(name);
  return Object.fromEntries(entries.map(([key, member]) => [key, convert(member, inner)]));
}

function unsupported(type: string): BentoError {
  const fix =
    type === "Promise"
      ? "Await it first."
      : "Give a path, a file: URL, or a manifest of plain objects and lists.";
  return bentoError("BadArgument", `seed() cannot read a value of the type ${type}. ${fix}`);
}
