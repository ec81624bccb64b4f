import { createConnection, type Socket } from "node:net";
import type { BentoError } from "../../api/bento-error.js";
import { bentoError } from "../../api/bento-error.js";
import { frameOf, readFrames } from "../frames.js";
import type { HostRequest } from "../host/messages.js";
import { notPlainData, Replies } from "../replies.js";
import type { Reply } from "../thread/thread-port.js";

export const HOST_GONE = "The process that hosts Bento's servers has stopped, or closed the connection.";

/** `onSent` is called once the secret has gone, or could not. */
export function connectToHost(address: string, onSent?: () => void): Socket {
  const [, port, secret] = /^(\d{1,5})\/(\w+)$/.exec(address) ?? [];
  if (!secret)
    throw bentoError("BadArgument", "That is not a host's address. Pass the `address` of startHost().");
  const socket = createConnection({ host: "127.0.0.1", port: Number(port), noDelay: true }).unref();
  socket.on("error", () => socket.destroy()).write(secret, onSent);
  return socket;
}

/** A client's socket to a host. */
export class HostConnection {
  readonly #socket: Socket;
  readonly #replies: Replies;
  #ended: BentoError | undefined;

  constructor(address: string) {
    const socket = connectToHost(address);
    this.#socket = socket;
    this.#replies = new Replies((needed) => (needed ? socket.ref() : socket.unref()));
    socket.on("close", () => this.close(HOST_GONE));
    readFrames<Reply>(socket, (reply) => this.#replies.receive(reply));
  }

  async request(request: HostRequest, background?: boolean): Promise<unknown> {
    if (this.#ended) throw this.#ended;
    const id = this.#replies.nextId();
    try {
      this.#socket.write(frameOf({ ...request, id }));
    } catch (error) {
      throw notPlainData(error);
    }
    return this.#replies.expect(id, background);
  }

  close(reason: string): void {
    this.#ended ??= bentoError("ServerStopped", reason);
    this.#replies.rejectAll(this.#ended);
    this.#socket.destroy();
  }
}
