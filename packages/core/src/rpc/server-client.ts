import type { Request, Started } from "./messages.js";

/** A server, wherever it runs: in a Worker of this thread's own, or in another process. */
export interface ServerClient extends Started {
  /** The scope that this client opens its own in. */
  readonly scope: string;
  /** Blocks until the server answers. */
  call(request: Request): unknown;
  /** False where `call` would have to start a thread. */
  blocksCheaply(): boolean;
  /** A `background` request does not keep the process alive. */
  request(request: Request, background?: boolean): Promise<unknown>;
  close(): Promise<void>;
}
