import { fileURLToPath } from "node:url";

/** A path, or that of a `file:` URL from any realm. Nothing for any other value. */
export function pathOf(given: unknown): string | undefined {
  if (typeof given === "string") return given || undefined;
  const href = (given as { href?: unknown } | null | undefined)?.href;
  return typeof href === "string" && href.startsWith("file:") ? fileURLToPath(href) : undefined;
}
