import { createConnection, type Socket } from "node:net";
import { BentoError } from "../../support/bento-error.js";
import type { Reply } from "../../support/thread-port.js";
import { readFrames, sendFrame } from "./frames.js";
import type { HostRequest } from "./host-messages.js";
import { notPlainData, Replies } from "./replies.js";

/** A client's socket to a host. */
export class HostConnection {
  readonly #socket: Socket;
  readonly #replies: Replies;
  #ended: BentoError | undefined;

  constructor(address: string) {
    const [, port, secret] = /^(\d{1,5})\/(\w+)$/.exec(address) ?? [];
    if (!secret) throw new BentoError("That is not a host's address. Pass the `address` of startHost().");
    const socket = createConnection({ host: "127.0.0.1", port: Number(port), noDelay: true }).unref();
    this.#socket = socket;
    this.#replies = new Replies((needed) => (needed ? socket.ref() : socket.unref()));
    socket.write(secret);
    socket.on("error", () => socket.destroy());
    socket.on("close", () =>
      this.close("The process that hosts Bento's servers has stopped, or refused us."),
    );
    readFrames<Reply>(socket, (reply) => this.#replies.receive(reply));
  }

  async request(request: HostRequest, background?: boolean): Promise<unknown> {
    if (this.#ended) throw this.#ended;
    const id = this.#replies.nextId();
    try {
      sendFrame(this.#socket, { ...request, id });
    } catch (error) {
      throw notPlainData(error);
    }
    return this.#replies.expect(id, background);
  }

  close(reason: string): void {
    this.#ended ??= new BentoError(reason);
    this.#replies.refuseAll(this.#ended);
    this.#socket.destroy();
  }
}
