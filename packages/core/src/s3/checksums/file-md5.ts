import { Worker } from "node:worker_threads";

/** Asks for a file to be hashed up to `size`, or, without one, for its digest so far and an end. */
interface Message {
  path: string;
  size?: number;
}

// Given as text, so that it needs no file beside whichever bundle this ends up in.
const SCRIPT = `
const { createHash } = require("node:crypto");
const { closeSync, openSync, readSync } = require("node:fs");
const { parentPort } = require("node:worker_threads");
const piece = Buffer.allocUnsafeSlow(256 * 1024);
const files = new Map();

function advance(path, size) {
  if (!files.has(path)) files.set(path, { hash: createHash("md5"), size: 0 });
  const file = files.get(path);
  const handle = openSync(path, "r");
  try {
    for (let read = 1; read > 0 && file.size < size; file.size += read) {
      read = readSync(handle, piece, 0, Math.min(piece.length, size - file.size), file.size);
      file.hash.update(piece.subarray(0, read));
    }
  } finally {
    closeSync(handle);
  }
}

parentPort.on("message", ({ path, size }) => {
  if (size === undefined) {
    const file = files.get(path);
    files.delete(path);
    return parentPort.postMessage({ size: file?.size, digest: file?.hash.digest("base64") });
  }
  try {
    advance(path, size);
  } catch {
    // The size in the answer tells that bytes are missing.
  }
});`;

interface Answer {
  size?: number;
  digest?: string;
}

/** One thread for all uploads, started by the first that needs it. It answers in order. */
class HashingThread {
  readonly #waiting: ((answer: Answer) => void)[] = [];
  #worker: Worker | undefined;

  send(message: Message): void {
    try {
      this.#worker ??= this.#start();
      this.#worker.postMessage(message);
    } catch {
      // Threads may be forbidden or used up. Then no answer has a digest.
    }
  }

  end(path: string): Promise<Answer> {
    if (!this.#worker) return Promise.resolve({});
    this.#worker.ref();
    this.send({ path });
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #start(): Worker {
    const worker = new Worker(SCRIPT, { eval: true, execArgv: [], env: {} });
    worker.on("message", (answer: Answer) => {
      this.#waiting.shift()?.(answer);
      if (this.#waiting.length === 0) worker.unref();
    });
    worker.on("error", () => undefined);
    worker.on("exit", () => {
      this.#worker = undefined;
      for (const resolve of this.#waiting.splice(0)) resolve({});
    });
    worker.unref();
    return worker;
  }
}

const thread = new HashingThread();

/** Hashes a file on another thread while it is being written, since MD5 is half the work of a large upload. */
export class FileMd5 {
  #path: string | undefined;
  #hasEnded = false;

  /** Tells that the first `size` bytes are in the file. */
  readonly written = (path: string, size: number): void => {
    if (this.#hasEnded) return;
    this.#path = path;
    thread.send({ path, size });
  };

  /** In base64, or undefined unless exactly `size` bytes were hashed. Call it even if the upload fails. */
  async end(size: number): Promise<string | undefined> {
    this.#hasEnded = true;
    const answer = this.#path === undefined ? {} : await thread.end(this.#path);
    return answer.size === size ? answer.digest : undefined;
  }
}
