import fs from "node:fs";
import type { Socket } from "node:net";
import { bentoError } from "../../api/bento-error.js";
import { frameOf, readFrame } from "../frames.js";
import type { HostRequest } from "../host/messages.js";
import { notPlainData, outputOf } from "../replies.js";
import type { Reply } from "../thread/thread-port.js";
import { connectToHost, HOST_GONE } from "./host-connection.js";

// Taken now, since a test may replace them.
const { readSync, writeSync } = fs;

/** Node does not promise these, so their absence only makes the connection unusable. */
interface WithHandle {
  _handle?: { fd?: number; setBlocking?(blocking: boolean): number } | null;
}

/**
 * A socket to a host that is read through its descriptor, which saves each test file from starting a Worker.
 */
export class BlockingConnection {
  /** Never rejects. */
  readonly opened: Promise<void>;
  readonly #socket: Socket;
  #descriptor = -1;

  constructor(address: string) {
    let onSent = (): void => undefined;
    this.#socket = connectToHost(address, () => onSent()).pause();
    this.opened = new Promise<void>((resolve) => {
      onSent = resolve;
    }).then(() => {
      const handle = (this.#socket as WithHandle)._handle;
      if (handle?.setBlocking?.(true) === 0) this.#descriptor = handle.fd ?? -1;
    });
  }

  /** False on Windows, where a socket has no descriptor, and while a test fakes the file system. */
  get isUsable(): boolean {
    try {
      // Not fstatSync: after that has seen a socket, Node's realpathSync stops following links.
      return !this.#socket.destroyed && writeSync(this.#descriptor, "") === 0;
    } catch {
      return false;
    }
  }

  call(request: HostRequest): unknown {
    let frame: Buffer;
    try {
      frame = frameOf({ ...request, id: 0 });
    } catch (error) {
      throw notPlainData(error);
    }
    this.#transfer(frame, writeSync);
    return outputOf(readFrame<Reply>((size) => this.#transfer(Buffer.allocUnsafeSlow(size), readSync)));
  }

  close(): void {
    this.#socket.destroy();
  }

  #transfer(bytes: Buffer, move: (descriptor: number, bytes: Buffer) => number): Buffer {
    for (let done = 0; done < bytes.length; ) {
      let count = 0;
      try {
        count = move(this.#descriptor, bytes.subarray(done));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === "EINTR") continue;
      }
      if (count === 0) throw bentoError("ServerStopped", HOST_GONE);
      done += count;
    }
    return bytes;
  }
}
