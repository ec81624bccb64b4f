// Routes the requests of every copy of undici: the one inside `fetch`, the package, and bundled ones.
// Their diagnostics channels show each request and connection, but cannot redirect either. So a request
// is marked, and the connection that undici then opens for it is swapped.
import { subscribe } from "node:diagnostics_channel";
import net from "node:net";
import tls from "node:tls";
import { URL } from "node:url";
import { processState } from "../../support/process-state.js";
import { connectToBento } from "./agents.js";
import {
  addressOf,
  behindProxy,
  currentRouter,
  headerIn,
  isLoopback,
  type Outgoing,
  patch,
} from "./outgoing.js";

interface UndiciRequest {
  origin: string | URL;
  method: string;
  path: string;
  /** Text before undici 6.7. */
  headers: string | string[];
  servername?: string | null;
  /** Closes the connection after this request. */
  reset?: boolean | null;
  addHeader(name: string, value: string): void;
}

interface ConnectParams {
  protocol: string;
  hostname: string;
  port: string;
  servername?: string | null;
}

type Connect = (options?: { servername?: string; socket?: net.Socket }, ...rest: unknown[]) => net.Socket;

/** Bento's port, or the error that stops the request. */
type Destination = string | Error;

/**
 * undici reuses a TLS connection only for requests with the same server name. So a made-up name both
 * says where a connection goes, and keeps it from those that really go to the host.
 */
const MARK = /^(\w+)\.bento\.invalid$/;

const { nextTick } = process;
const stoppedBy = new Map<string, Error>();
/** Plain HTTP has no server name, so there the latest request to an address decides. */
const latest = new Map<string, Destination>();
const tunnels = new WeakSet<net.Socket>();
/** Set from undici's announcement of a connection until it opens one, which is to a proxy if it has one. */
let opening: Destination | undefined;

function headerOf({ headers }: UndiciRequest, name: string): string | undefined {
  if (typeof headers !== "string") return headerIn(headers, name);
  return new RegExp(`^${name}: (.*)\\r$`, "im").exec(headers)?.[1];
}

function onRequest(message: unknown): void {
  const { request } = message as { request: UndiciRequest };
  const router = currentRouter();
  if (!router || request.method === "CONNECT" || !URL.canParse(String(request.origin))) return;
  const connection = addressOf(new URL(request.origin));
  const target = behindProxy(request.path) ?? { ...connection, path: request.path };
  let destination: Destination | undefined;
  try {
    const route = router.route({ ...target, authorization: headerOf(request, "authorization") });
    for (const [name, value] of Object.entries(route?.headers ?? {})) {
      if (headerOf(request, name) === undefined) request.addHeader(name, value);
    }
    destination = route?.bentoPort;
  } catch (error) {
    destination = error as Error;
  }
  if (destination !== undefined) request.path = target.path;
  if (connection.secure) markSecure(request, connection, destination);
  else markPlain(request, connection, destination, router.bentoPortFor(target) !== undefined);
}

function markSecure(
  request: UndiciRequest,
  { hostname }: Outgoing,
  destination: Destination | undefined,
): void {
  if (destination === undefined) return;
  if (typeof destination !== "string") stoppedBy.set(hostname, destination);
  request.servername = `${typeof destination === "string" ? destination : "stopped"}.bento.invalid`;
}

function markPlain(
  request: UndiciRequest,
  { hostname, port }: Outgoing,
  destination: Destination | undefined,
  isAwsHost: boolean,
): void {
  if (destination === undefined) latest.delete(`${hostname} ${port}`);
  else latest.set(`${hostname} ${port}`, destination);
  const isSwapped = destination !== undefined && !(isLoopback(hostname) && destination === port);
  // The next request to this address may have to go elsewhere.
  if (isSwapped || isAwsHost) request.reset = true;
}

function markedIn(servername: string | null | undefined, hostname = ""): Destination | undefined {
  const mark = MARK.exec(servername ?? "")?.[1];
  return mark === "stopped" ? (stoppedBy.get(hostname) ?? [...stoppedBy.values()].at(-1)) : mark;
}

function beforeConnect(message: unknown): void {
  const { protocol, hostname, port, servername } = (message as { connectParams: ConnectParams })
    .connectParams;
  const destination =
    protocol === "https:" ? markedIn(servername, hostname) : latest.get(`${hostname} ${port || 80}`);
  if (opening !== undefined || destination === undefined) return;
  opening = destination;
  nextTick(() => {
    opening = undefined;
  });
}

function connectTo(destination: Destination): net.Socket {
  opening = undefined;
  if (typeof destination !== "string") return new net.Socket().destroy(destination);
  // If this replaces a proxy, Bento accepts the CONNECT.
  const socket = connectToBento(destination);
  tunnels.add(socket);
  return socket.once("connect", () => socket.emit("secureConnect"));
}

export function patchUndici(): void {
  processState("undici", () => {
    subscribe("undici:request:create", onRequest);
    subscribe("undici:client:beforeConnect", beforeConnect);
    patch<Connect>(
      net,
      "connect",
      (connect) =>
        (...args) =>
          opening ? connectTo(opening) : connect(...args),
    );
    patch<Connect>(tls, "connect", (connect) => (...args) => {
      const { socket, servername } = args[0] ?? {};
      const tunnelled = socket && tunnels.has(socket) ? String(socket.remotePort) : undefined;
      const destination = tunnelled ?? opening ?? markedIn(servername);
      if (destination === undefined) return connect(...args);
      socket?.on("error", () => undefined).destroy();
      return connectTo(destination);
    });
    return true;
  });
}
