import { Agent, type IncomingMessage, request } from "node:http";
import { createInterface } from "node:readline";
import { BentoError, bentoError, messageOf, type Progress } from "@bento/core/internal";
import { COMMAND_PATH, type OwnerAddress, type Reply, TOKEN_HEADER } from "./owner-address.js";

export interface OwnerRequest {
  method: string;
  /** Percent-encoded, with its query. It is sent as it is, so `..` in a key stays in the key. */
  path: string;
  headers?: Record<string, string>;
  body?: Buffer;
}

/** The other end of `serveOwner`. */
export class OwnerClient {
  readonly #agent = new Agent({ keepAlive: true });

  constructor(private readonly address: OwnerAddress) {}

  send({ method, path, headers, body }: OwnerRequest): Promise<IncomingMessage> {
    const { port, token } = this.address;
    return new Promise((resolve, reject) => {
      const options = { host: "127.0.0.1", port, method, path, agent: this.#agent };
      const sending = request({ ...options, headers: { ...headers, [TOKEN_HEADER]: token } }, resolve);
      sending.on("error", (error) => reject(lostServer(error))).end(body);
    });
  }

  async command(name: string, input: unknown, onProgress?: (progress: Progress) => void): Promise<unknown> {
    const response = await this.send({
      method: "POST",
      path: COMMAND_PATH,
      body: Buffer.from(JSON.stringify({ name, input })),
    });
    for await (const line of createInterface(response)) {
      const reply: Reply = JSON.parse(line);
      if ("error" in reply) throw new BentoError(reply.error, { code: reply.code ?? "Unexpected" });
      if (!("progress" in reply)) return reply.output;
      onProgress?.(reply.progress);
    }
    throw lostServer(`it answered ${response.statusCode} and no more`);
  }

  close(): void {
    this.#agent.destroy();
  }
}

function lostServer(cause: unknown): BentoError {
  return bentoError(
    "ServerLost",
    `Lost the connection to the server: ${messageOf(cause)}. Run the command again.`,
    { cause },
  );
}
