import { URL } from "node:url";
import { processState } from "../../support/process-state.js";
import type { ScopesByPort } from "./current-scope.js";

/** A request that is about to be sent, by any client. */
export interface Outgoing {
  secure: boolean;
  /** In lower case, and without the brackets of an IPv6 address. */
  hostname: string;
  /** Or the path of a socket file. */
  port: string;
  /** With the query. */
  path: string;
  authorization?: string;
}

/** What to change about a request. */
export interface Route {
  headers: Record<string, string>;
  /** The port of the Bento server that takes it, in plain HTTP and past any proxy. */
  bentoPort?: string;
}

/** What the patched clients and servers consult. */
export interface Router {
  /** Gives nothing for a request that is left alone, and throws for one that must not be sent. */
  route(request: Outgoing): Route | undefined;
  /** Only throws, as `route` would. */
  guard(request: Outgoing): void;
  /** The port of the Bento server that takes a whole HTTP/2 session to this address. */
  bentoPortFor(address: Outgoing): string | undefined;
  /** The scopes in which one of this process's servers handles a request. */
  scopesOfIncoming(carried: ScopesByPort | undefined, scopeHeader: string | undefined): ScopesByPort;
}

interface Traffic {
  /** In the order of installing. The patches stay for the life of the process, and follow the last. */
  routers: Router[];
}

export const traffic: Traffic = processState("routers", () => ({ routers: [] }));

export function currentRouter(): Router | undefined {
  return traffic.routers.at(-1);
}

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

export function addressOf(url: URL): Outgoing {
  const secure = url.protocol === "https:";
  const port = url.port || (secure ? "443" : "80");
  return { secure, hostname: bareHostname(url.hostname), port, path: url.pathname + url.search };
}

/** A request to a proxy has its whole URL for a path. A key's dots and doubled slashes stay. */
export function behindProxy(path: string): Outgoing | undefined {
  const [, origin, rest] = /^(https?:\/\/[^/?]+)(.*)$/i.exec(path) ?? [];
  if (!origin || !URL.canParse(origin)) return undefined;
  return { ...addressOf(new URL(origin)), path: rest?.startsWith("/") ? rest : `/${rest}` };
}

export function isLoopback(hostname: string): boolean {
  return /^(?:(?:.+\.)?localhost\.?|(?:::ffff:)?127(?:\.\d+){3}|0\.0\.0\.0|::1?)$/.test(hostname);
}

/** Finds a header in a record, or in a list of pairs or of alternating names and values. */
export function headerIn(headers: unknown, name: string): string | undefined {
  if (typeof headers !== "object" || headers === null) return undefined;
  if (!(Symbol.iterator in headers)) {
    const key = Object.keys(headers).find((each) => each.toLowerCase() === name);
    return key === undefined ? undefined : String(Reflect.get(headers, key));
  }
  const items = [...(headers as unknown[])];
  const flat = Array.isArray(items[0]) ? items.flat() : items;
  const at = flat.findIndex((item, i) => i % 2 === 0 && String(item).toLowerCase() === name);
  return at < 0 ? undefined : String(flat[at + 1]);
}
