import { dirname } from "node:path";
import { bentoError } from "@bento/core/internal/plugins";
import { attachSession, type BentoOptions, type Run, type Session, startSession } from "@bento/core/testing";
import type { WorkerInfo } from "@playwright/test";
import { sharedServer } from "./shared/announcement.js";

/** Playwright loads the test files in its main process before it starts workers, which inherit this. */
const RUN_ID = "BENTO_PLAYWRIGHT_RUN";

export function nameRun(): void {
  process.env[RUN_ID] = `${process.pid}-${Date.now()}`;
}

export function rootOf({ config }: Pick<WorkerInfo, "config">): string {
  return config.configFile ? dirname(config.configFile) : process.cwd();
}

/** A worker's server, started on a guess while files load, and put right once the project is known. */
export class WorkerServer {
  #session: Session | undefined;
  #settings: string | undefined;
  #uninstall: (() => void) | undefined;

  /** Most projects are run from their own folder, and keep their options in Bento's config file. */
  guess(): Session | undefined {
    const shared = sharedServer();
    if (shared) {
      Object.assign(process.env, shared.env);
      return undefined;
    }
    try {
      return this.#start(process.cwd(), {}, false);
    } catch {
      // If the project does use that config file, `settle` reports what is wrong with it.
      return this.#start(process.cwd(), { config: false }, false);
    }
  }

  async settle(root: string, options: BentoOptions = {}): Promise<Session> {
    const shared = sharedServer();
    if (!shared) {
      const isRight = this.#settings === JSON.stringify([root, options]);
      return isRight && this.#session ? this.#session : this.#start(root, options, true);
    }
    if (Object.keys(options).length > 0) {
      throw bentoError(
        "BadOption",
        "`use.bento` cannot change a server that all workers share.\n" +
          "Move those options to the second argument of sharedWebServer(), or to bento.config.yaml.",
      );
    }
    return this.#install(await attachSession(shared.address));
  }

  #start(root: string, options: BentoOptions, keepsPort: boolean): Session {
    // The app's modules may have read the endpoint already.
    const port = keepsPort && this.#session ? Number(new URL(this.#session.s3.endpoint).port) : 0;
    const previous = this.#session;
    this.#session = undefined;
    void previous?.close();
    const session = startSession({ root, options: { port, ...options }, run: thisRun() });
    this.#settings = JSON.stringify([root, options]);
    return this.#install(session);
  }

  #install(session: Session): Session {
    this.#uninstall?.();
    this.#uninstall = session.install();
    this.#session = session;
    return session;
  }
}

function thisRun(): Run {
  return { id: process.env[RUN_ID] ?? String(process.ppid), leader: process.env.TEST_WORKER_INDEX === "0" };
}
