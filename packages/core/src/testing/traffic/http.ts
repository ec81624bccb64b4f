import http, { type ClientRequest, type RequestOptions } from "node:http";
import https from "node:https";
import { URL, urlToHttpOptions } from "node:url";
import { awsHostOf } from "../../service/aws-hosts.js";
import { agentToBento, type GivenAgent, usesProxy } from "./agents.js";
import { stopped } from "./guard.js";
import {
  bareHostname,
  behindProxy,
  currentRouter,
  headerIn,
  isLoopback,
  type Outgoing,
  patch,
  type Route,
  type Router,
} from "./outgoing.js";
import { dropStaleSockets } from "./stale-sockets.js";

type Send = (...args: unknown[]) => ClientRequest;

function isUrl(value: unknown): value is string | URL {
  // As Node tells them apart: options made by url.parse() have a `path`.
  const { href, path } = (value ?? {}) as { href?: string; path?: string };
  return typeof value === "string" || (href !== undefined && path === undefined);
}

function withHeaders(
  given: RequestOptions["headers"],
  added: Record<string, string>,
): RequestOptions["headers"] {
  const missing = Object.entries(added).filter(([name]) => headerIn(given, name) === undefined);
  if (!Array.isArray(given)) return { ...given, ...Object.fromEntries(missing) };
  return [...given, ...(Array.isArray(given[0]) ? missing : missing.flat())];
}

function addressIn(options: RequestOptions, secure: boolean): Outgoing {
  const path = options.path ?? "/";
  if (options.socketPath) return { secure, hostname: "localhost", port: options.socketPath, path };
  const hostname = bareHostname(String(options.hostname || options.host || "localhost"));
  return { secure, hostname, port: String(options.port || (secure ? 443 : 80)), path };
}

/** The options that send a request along `route`. */
function routed(options: RequestOptions, secure: boolean, route: Route, request: Outgoing): RequestOptions {
  const headers = withHeaders(options.headers, route.headers);
  const agent = (options.agent || (secure ? https : http).globalAgent) as GivenAgent;
  const isDirect =
    isLoopback(request.hostname) && request.path === (options.path ?? "/") && !usesProxy(agent);
  if (route.bentoPort === undefined) return { headers };
  const used = (isDirect ? agent : agentToBento(agent, route.bentoPort, secure)) as http.Agent;
  dropStaleSockets(used, Number(route.bentoPort));
  return isDirect ? { headers } : { headers, path: request.path, agent: used };
}

function sendRouted(router: Router, send: Send, args: unknown[], secure: boolean): ClientRequest {
  const url = isUrl(args[0]) ? args[0] : undefined;
  if (url !== undefined && !URL.canParse(String(url))) return send(...args);
  const before = url === undefined ? [] : [url];
  const rest = args.slice(before.length);
  const given = (typeof rest[0] === "function" ? undefined : rest.shift()) as RequestOptions | undefined;
  const options = { ...(url === undefined ? {} : urlToHttpOptions(new URL(url))), ...given };
  const request = behindProxy(options.path ?? "/") ?? addressIn(options, secure);
  request.authorization = headerIn(options.headers, "authorization");
  const route = router.route(request);
  if (route) return send(...before, { ...given, ...routed(options, secure, route, request) }, ...rest);
  const sent = send(...args);
  if (request.authorization === undefined && !isLoopback(request.hostname))
    guardLateSignature(router, sent, request);
  return sent;
}

/** Some clients, such as superagent, set their headers only once the request has been made. */
function guardLateSignature(router: Router, sent: ClientRequest, request: Outgoing): void {
  patch<ClientRequest["setHeader"]>(sent, "setHeader", (setHeader) => (name, value) => {
    try {
      if (name.toLowerCase() === "authorization")
        stopIfOurs(router, { ...request, authorization: String(value) });
    } catch (error) {
      // The caller gets this error, so the request's own would only be an uncaught duplicate.
      sent.on("error", () => undefined).destroy();
      throw error;
    }
    return setHeader.call(sent, name, value);
  });
}

function stopIfOurs(router: Router, request: Outgoing): void {
  router.guard(request);
  if (!awsHostOf(request.hostname) || !router.route(request)) return;
  throw stopped(
    `Stopped a request to ${request.hostname}, which was signed only after it had been sent on its way to AWS.\n` +
      "Create the bucket that it names first, or pass the Authorization header in the options of request().",
  );
}

/** True if anything was not patched yet. */
export function patchHttp(): boolean {
  const patched = [http, https].flatMap((module) =>
    ["request", "get"].map((name) =>
      patch<Send>(module, name, (original) => {
        const send = original.bind(module);
        return (...args) => {
          const router = currentRouter();
          return router ? sendRouted(router, send, args, module === https) : send(...args);
        };
      }),
    ),
  );
  return patched.includes(true);
}
