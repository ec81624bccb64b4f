import { processState } from "../../support/process-state.js";

/** A request that is about to be sent, by any client. */
export interface Outgoing {
  /** In lower case, and without the brackets of an IPv6 address. */
  hostname: string;
  port: string;
  /** With the query. */
  path: string;
  authorization: string | undefined;
}

/** What the patched clients consult. */
export interface Watcher {
  /** The headers to add, if the request is for a server of ours. */
  tag(request: Pick<Outgoing, "hostname" | "port">): Record<string, string> | undefined;
  /** Throws if the request must not be sent. */
  guard?(request: Outgoing): void;
}

/** The patches stay for the life of the process, and follow whichever watcher is current. */
export const traffic: { watcher?: Watcher } = processState("traffic", () => ({}));

const PATCHED = Symbol.for("bento.patched");

type Method = (...args: never[]) => unknown;

/**
 * Wraps `target[name]`, unless it is our wrapper already; true if it did. msw's proxies pass the mark
 * through, just as they pass calls on to the wrapper.
 */
export function patch<F extends Method>(target: object, name: string, wrap: (original: F) => F): boolean {
  const methods = target as Record<string, F | undefined>;
  const original = methods[name];
  if (typeof original !== "function" || PATCHED in original) return false;
  return Reflect.set(target, name, Object.assign(wrap(original), original, { [PATCHED]: true }));
}

export function bareHostname(hostname: string): string {
  return hostname.replace(/^\[|\]$/g, "").toLowerCase();
}

export function placeOf(url: URL): Omit<Outgoing, "authorization"> {
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  return { hostname: bareHostname(url.hostname), port, path: url.pathname + url.search };
}

export function isLoopback(hostname: string): boolean {
  return /^(?:(?:.+\.)?localhost\.?|(?:::ffff:)?127(?:\.\d+){3}|0\.0\.0\.0|::1?)$/.test(hostname);
}

/** Finds a header in a record, or in a list of pairs or of alternating names and values. */
export function headerIn(headers: unknown, name: string): string | undefined {
  if (typeof headers !== "object" || headers === null) return undefined;
  const flat: unknown[] = (
    Symbol.iterator in headers ? [...(headers as unknown[])] : Object.entries(headers)
  ).flat();
  const at = flat.findIndex((item, i) => i % 2 === 0 && String(item).toLowerCase() === name);
  return at < 0 ? undefined : String(flat[at + 1]);
}
