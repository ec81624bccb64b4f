import { randomUUID, timingSafeEqual } from "node:crypto";
import type { Socket } from "node:net";
import { frameOf, readFrames } from "../frames.js";
import { replyOf } from "../thread/thread-port.js";
import type { Attached, HostRequest } from "./messages.js";
import type { ServerPool } from "./server-pool.js";

/** Any local user or web page can reach the port, so nothing is parsed before the secret has come. */
export function acceptClient(socket: Socket, secret: Buffer, pool: ServerPool): void {
  socket.on("error", () => socket.destroy());
  socket.on("readable", function check() {
    const given = socket.read(secret.length) as Buffer | null;
    if (given === null) return;
    socket.off("readable", check);
    if (given.length === secret.length && timingSafeEqual(given, secret)) serve(socket, pool);
    else socket.destroy();
  });
}

function serve(socket: Socket, pool: ServerPool): void {
  // All of a client's scopes go inside this one, so that none outlives it.
  const scope = `client-${randomUUID()}`;
  let lease: Promise<number> | undefined;

  async function attach(): Promise<Attached> {
    lease ??= pool.acquire();
    const number = await lease;
    const server = await pool.get(number);
    const input = { id: scope, kind: "server", label: "a worker", standby: true } as const;
    await server.request({ name: "scope.open", input, scope: server.scope });
    return { server: number, scope, options: server.options, connection: server.connection };
  }

  /** Also runs when a client dies, with its scopes still open. */
  async function detach(): Promise<void> {
    const ending = lease;
    lease = undefined;
    const number = await ending?.catch(() => undefined);
    if (number === undefined) return;
    const server = await pool.get(number).catch(() => undefined);
    await server?.request({ name: "scope.close", input: undefined, scope }).catch(() => undefined);
    await pool.release(number);
  }

  async function answer(request: HostRequest): Promise<unknown> {
    if (!("server" in request)) return request.name === "attach" ? attach() : detach();
    return (await pool.get(request.server)).request(request, true);
  }

  socket.on("close", detach);
  readFrames<HostRequest & { id: number }>(socket, async (request) => {
    socket.write(frameOf(await replyOf(request.id, () => answer(request))));
  });
}
