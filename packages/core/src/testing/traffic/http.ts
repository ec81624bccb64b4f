import http, { type RequestOptions } from "node:http";
import https from "node:https";
import { URL, urlToHttpOptions } from "node:url";
import { bareHostname, headerIn, patch, traffic, type Watcher } from "./outgoing.js";

type Send = (...args: unknown[]) => unknown;

function isUrl(value: unknown): value is string | URL {
  // As Node tells them apart: options made by url.parse() have a `path`.
  const { href, path } = (value ?? {}) as { href?: string; path?: string };
  return typeof value === "string" || (href !== undefined && path === undefined);
}

function withHeaders(given: RequestOptions["headers"], added: Record<string, string>): unknown {
  const missing = Object.entries(added).filter(([name]) => headerIn(given, name) === undefined);
  if (!Array.isArray(given)) return { ...given, ...Object.fromEntries(missing) };
  return [...given, ...(Array.isArray(given[0]) ? missing : missing.flat())];
}

/** The arguments of `request` or `get`, with the watcher's headers. */
function watched(watcher: Watcher, args: unknown[], defaultPort: number): unknown[] {
  const url = isUrl(args[0]) ? args[0] : undefined;
  if (url !== undefined && !URL.canParse(String(url))) return args;
  const before = url === undefined ? [] : [url];
  const rest = args.slice(before.length);
  const given = (typeof rest[0] === "function" ? undefined : rest.shift()) as RequestOptions | undefined;
  const options = { ...(url === undefined ? {} : urlToHttpOptions(new URL(url))), ...given };
  if (options.socketPath) return args;
  const hostname = bareHostname(String(options.hostname || options.host || "localhost"));
  const place = { hostname, port: String(options.port || defaultPort) };
  const added = watcher.tag(place);
  if (added) return [...before, { ...given, headers: withHeaders(options.headers, added) }, ...rest];
  watcher.guard?.({
    ...place,
    path: options.path ?? "/",
    authorization: headerIn(options.headers, "authorization"),
  });
  return args;
}

/** True if anything was not patched yet. */
export function patchHttp(): boolean {
  const patched = (
    [
      [http, 80],
      [https, 443],
    ] as const
  ).flatMap(([module, defaultPort]) =>
    ["request", "get"].map((name) =>
      patch<Send>(module, name, (send) => (...args) => {
        const { watcher } = traffic;
        return send.apply(module, watcher ? watched(watcher, args, defaultPort) : args);
      }),
    ),
  );
  return patched.includes(true);
}
