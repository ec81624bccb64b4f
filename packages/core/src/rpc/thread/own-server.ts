import { URL } from "node:url";
import { BentoError } from "../../api/bento-error.js";
import type { ResolvedOptions } from "../../api/options.js";
import { removeTempFolder } from "../../persistence/temp-folders.js";
import type { Connection, Request, ServerSettings, Started } from "../messages.js";
import type { ServerClient } from "../server-client.js";
import { OpenScopes } from "./open-scopes.js";
import { type ServerThread, serverThread } from "./server-thread.js";

function spawn(environment: NodeJS.ProcessEnv): ServerThread {
  return serverThread(new URL("worker.js", import.meta.url), environment);
}

/**
 * A server in a Worker of this thread's own, which sees `environment` as its `process.env`. Under a
 * runner, one that dies or hangs is replaced at the next request, on the same port and with its scopes.
 */
export class OwnServer implements ServerClient {
  readonly scope = "root";
  readonly options: ResolvedOptions;
  readonly connection: Connection;
  readonly #scopes = new OpenScopes();
  #thread: ServerThread;
  #isLost = false;

  static async start(settings: ServerSettings, environment: NodeJS.ProcessEnv): Promise<OwnServer> {
    const thread = spawn(environment);
    try {
      const started = await thread.request({ name: "start", input: settings });
      return new OwnServer(thread, started as Started, settings, environment);
    } catch (error) {
      await thread.stop();
      throw error;
    }
  }

  static startSync(settings: ServerSettings, environment: NodeJS.ProcessEnv): OwnServer {
    const thread = spawn(environment);
    try {
      const started = thread.call({ name: "start", input: settings });
      return new OwnServer(thread, started as Started, settings, environment);
    } catch (error) {
      void thread.stop();
      throw error;
    }
  }

  private constructor(
    thread: ServerThread,
    started: Started,
    private readonly settings: ServerSettings,
    private readonly environment: NodeJS.ProcessEnv,
  ) {
    this.options = started.options;
    this.connection = started.connection;
    this.#thread = this.#watch(thread);
    if (!settings.runner) thread.keepAlive();
  }

  call(request: Request): unknown {
    this.#scopes.beforeSending(request);
    const output = this.#liveThread().call(request);
    this.#scopes.answered(request);
    return output;
  }

  blocksCheaply(): boolean {
    return true;
  }

  async request(request: Request, background?: boolean): Promise<unknown> {
    this.#scopes.beforeSending(request);
    const output = await this.#liveThread().request(request, background);
    this.#scopes.answered(request);
    return output;
  }

  /** The port is free and the files are gone as soon as this returns, awaited or not. */
  close(): Promise<void> {
    try {
      this.#thread.call({ name: "stop" });
    } catch (error) {
      // A server that is lost or stopped already has nothing to close.
      if (!(error instanceof BentoError)) throw error;
    }
    this.#isLost = false;
    return this.#thread.stop();
  }

  #watch(thread: ServerThread): ServerThread {
    let tempFolder: string | undefined;
    thread.onNotice((notice) => {
      if ("tempFolder" in notice) tempFolder = notice.tempFolder;
      else this.#scopes.addStep(notice.scope, notice.step);
    });
    thread.onLost = (error) => {
      if (tempFolder) removeTempFolder(tempFolder);
      // Elsewhere nothing could bring the state back, so every later call fails with the cause.
      this.#isLost = this.settings.runner !== undefined;
      this.#scopes.loseTests(error);
    };
    return thread;
  }

  #liveThread(): ServerThread {
    if (!this.#isLost) return this.#thread;
    this.#isLost = false;
    this.#thread = this.#watch(spawn(this.environment));
    const port = Number(new URL(this.connection.endpoint).port);
    const replaces = { options: this.options, port, scopes: this.#scopes.records() };
    // Not awaited: the Worker holds later requests until it has started, and fails them if it cannot.
    this.#thread.request({ name: "start", input: { ...this.settings, replaces } }).catch(() => undefined);
    return this.#thread;
  }
}
