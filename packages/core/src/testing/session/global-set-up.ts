import type { BentoOptions } from "../../api/options.js";
import { OwnServer } from "../../rpc/thread/own-server.js";
import { originalEnvironment } from "../environment/apply.js";
import { subjectOf } from "../handle/link.js";
import { currentScope } from "../traffic/current-scope.js";
import { installRouter } from "../traffic/install.js";
import type { Router } from "../traffic/outgoing.js";
import type { Session } from "./api.js";
import type { ClientScope } from "./scope.js";
import { WorkerSession } from "./session.js";

/** Makes what the running scope has changed part of every later test's baseline. */
export function saveAsBaseline({ s3 }: Session, folder: string): void {
  subjectOf(s3)?.link.call["scope.saveOverlay"](folder);
}

const AFTER_SET_UP =
  "This call comes from code that the global set-up left running, such as the app's server. " +
  "Each worker has its own state, so it belongs to none of them.\n" +
  "Start the app in a beforeAll or a setup file instead; under Playwright, with use.app.";

/** A server for a project's own global set-up and teardown, which run in the runner's main process. */
export class GlobalSetUp {
  readonly #session: WorkerSession;
  #scope: ClientScope;
  #closed: ClientScope | undefined;

  /** What is written reaches each server that has `folder` in its `BENTO_OVERLAYS`. */
  constructor(
    root: string,
    options: BentoOptions | undefined,
    private readonly folder: string,
  ) {
    // The port may be the one that a shared server has.
    const settings = { root, overrides: { ...options, port: 0 }, runner: { chaosSeed: 0, leader: false } };
    this.#session = new WorkerSession(OwnServer.startSync(settings, originalEnvironment()));
    this.#scope = this.#session.openSync({ kind: "describe", label: "the global set-up" });
    installRouter(onlyInScope(this.#session.router, this.#session.port));
  }

  /** Gives this process Bento's environment, hook and handle. Returns a cleanup function. */
  install(): () => void {
    return this.#session.install({}, { keepsChanges: true });
  }

  /** Runs one set-up or teardown function. */
  async run<T>(work: () => T): Promise<Awaited<T>> {
    await this.resume();
    const uninstall = this.install();
    try {
      const result = await this.#scope.run(work);
      await this.#scope.settled();
      return result;
    } finally {
      uninstall();
      this.pause();
    }
  }

  /** Hands what has been written to the workers. Until `resume`, every call fails. */
  pause(): void {
    if (this.#closed) return;
    this.#scope.run(() => saveAsBaseline(this.#session, this.folder));
    this.#closed = this.#scope.openSync({ kind: "describe", label: "the tests", unavailable: AFTER_SET_UP });
  }

  async resume(): Promise<void> {
    const closed = this.#closed;
    if (!closed) return;
    this.#closed = undefined;
    // A fork, so that the next overlay holds only what is new.
    const parent = this.#scope;
    this.#scope = parent.openSync({ kind: "describe", label: "the global set-up" });
    await closed.end();
  }

  close(): Promise<void> {
    return this.#session.close();
  }
}

/** What a set-up left running stays with Bento, while a reporter in the same process may still upload to AWS. */
function onlyInScope(router: Router, port: string): Router {
  const active = (): Router | undefined => (currentScope(port) === undefined ? undefined : router);
  return {
    route: (request) => active()?.route(request),
    guard: (request) => active()?.guard(request),
    bentoPortFor: (address) => active()?.bentoPortFor(address),
    scopesOfIncoming: (carried, scopeHeader) => active()?.scopesOfIncoming(carried, scopeHeader) ?? {},
  };
}
