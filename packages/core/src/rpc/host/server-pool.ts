import { bentoError } from "../../api/bento-error.js";
import { OwnServer } from "../thread/own-server.js";
import type { HostSettings } from "./messages.js";

/**
 * A host's servers, by number. Each is acquired by one client at a time and kept, with its seed, for the
 * next.
 */
export class ServerPool {
  readonly #servers = new Map<number, Promise<OwnServer>>();
  readonly #free: number[] = [];
  #count = 0;
  /** Servers up to this number were started from files that may have changed since. */
  #stale = 0;

  constructor(private readonly settings: HostSettings) {}

  async acquire(): Promise<number> {
    const number = this.#free.pop() ?? ++this.#count;
    if (!this.#servers.has(number)) this.#servers.set(number, this.#start(number === this.#stale + 1));
    if (this.settings.shared) this.#free.push(number);
    await this.get(number).catch((error) => {
      this.#servers.delete(number);
      throw error;
    });
    return number;
  }

  get(number: number): Promise<OwnServer> {
    return (
      this.#servers.get(number) ?? Promise.reject(bentoError("ServerStopped", "This server was stopped."))
    );
  }

  async release(number: number): Promise<void> {
    if (number <= this.#stale) await this.#stop(number);
    else if (!this.settings.shared) this.#free.push(number);
  }

  /** Stops the servers that are free now, and the others when they come back. */
  async retire(): Promise<void> {
    this.#stale = this.#count;
    await Promise.all(this.#free.splice(0).map((number) => this.#stop(number)));
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#servers.keys()].map((number) => this.#stop(number)));
  }

  #start(leader: boolean): Promise<OwnServer> {
    const { root, overrides, chaosSeed } = this.settings;
    return OwnServer.start({ root, overrides, runner: { chaosSeed, leader } }, process.env);
  }

  async #stop(number: number): Promise<void> {
    const starting = this.#servers.get(number);
    this.#servers.delete(number);
    await (await starting?.catch(() => undefined))?.close();
  }
}
