import { randomUUID } from "node:crypto";
import { createServer, type Socket } from "node:net";
import { fileURLToPath } from "node:url";
import { withPreload } from "@bento/core/internal/plugins";

/**
 * Windows has no process groups, and finds a tree only through parents that still run. So each Node process of
 * the app connects to this named pipe, and exits when it closes, even if that is because the worker was killed.
 */
export class Lifeline {
  readonly #pipe = `\\\\.\\pipe\\bento-app-${randomUUID()}`;
  readonly #sockets = new Set<Socket>();
  readonly #server = createServer((socket) => {
    this.#sockets.add(socket.on("error", () => socket.destroy()).unref());
  })
    .listen(this.#pipe)
    .unref();

  /** `env` with what makes a Node process connect. */
  addTo(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
    const preload = fileURLToPath(new URL("lifeline-preload.js", import.meta.url));
    return { ...env, NODE_OPTIONS: withPreload(env.NODE_OPTIONS, preload), BENTO_APP_LIFELINE: this.#pipe };
  }

  close(): void {
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
  }
}
