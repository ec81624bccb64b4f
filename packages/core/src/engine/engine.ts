import type { ResolvedOptions, ServiceName } from "../api/options.js";
import type { Embedder } from "../embedding/embedder.js";
import { depthOf, HAS_BUCKET_HEADER, SCOPE_HEADER } from "../service/scope-header.js";
import type { Service } from "../service/service.js";
import type { Hangup, WireRequest, WireResponse } from "../service/wire.js";
import type { BlobStore } from "../store/blob-store.js";
import { Store } from "../store/store.js";
import { type CommandContext, handleCalls } from "./commands/command.js";
import { type Commands, commands } from "./commands/index.js";
import { EngineContext } from "./context.js";
import { withEarlierTest } from "./control/earlier-tests.js";
import { Events } from "./control/events.js";
import { Notifications } from "./control/notifications.js";
import { asBentoError } from "./convert-errors.js";
import { Exchange } from "./exchange.js";
import { hasBucket } from "./has-bucket.js";
import { type Scope, Scopes } from "./scopes.js";
import { TemporaryKeys } from "./temporary-keys.js";

export interface EngineParts {
  options: ResolvedOptions;
  blobs: BlobStore;
  embedder: Embedder;
  services: Readonly<Record<ServiceName, Service>>;
  /** Under a test runner, whose fake timers may sign with any date, a request's time is not checked. */
  anyRequestTime: boolean;
  /** Called with a failure that no request or test is left to report. */
  warn(message: string): void;
}

/** The services over one tree of scopes. It knows no socket: see `server/` and `adapters/`. */
export class Engine {
  readonly options: ResolvedOptions;
  readonly scopes: Scopes;
  readonly events: Events = new Events();
  readonly temporaryKeys: TemporaryKeys = new TemporaryKeys();
  /** Set if the `forward` option names a queue or topic emulator. */
  readonly notifications: Notifications | undefined;
  /** Awaited before any request or command is answered. A data folder saves its changes here. */
  commit: (() => Promise<void> | undefined) | undefined;
  readonly #onClose: (() => unknown)[] = [];

  constructor(readonly parts: EngineParts) {
    this.options = parts.options;
    this.scopes = new Scopes(new Store(parts.blobs));
    const { sqs, sns } = parts.options.forward ?? {};
    this.notifications = sqs || sns ? new Notifications(this.events, parts.warn) : undefined;
  }

  /** Never rejects: every failure is a response. */
  handle(request: WireRequest): Promise<WireResponse | Hangup> {
    const asked = request.headers[HAS_BUCKET_HEADER];
    if (asked !== undefined) {
      const status = hasBucket(this.scopes, request.headers[SCOPE_HEADER], asked) ? 200 : 404;
      return Promise.resolve({ status, headers: {} });
    }
    return new Exchange(this, request).run();
  }

  /** Runs in exactly the scope given; without one, in whichever is running. Rejects with a `BentoError`. */
  async command<K extends keyof Commands>(
    name: K,
    input: Parameters<Commands[K]>[1],
    scopeId?: string,
  ): Promise<Awaited<ReturnType<Commands[K]>>> {
    const scope = scopeId === undefined ? this.scopes.resolve() : this.scopes.get(scopeId);
    scope.local(handleCalls).count++;
    const command = commands[name] as (context: unknown, input: unknown) => Awaited<ReturnType<Commands[K]>>;
    return this.within(scope, (context) => command(context, input), depthOf(scopeId));
  }

  /** Runs any work as a trusted caller, as a command does. */
  async within<T>(
    scope: Scope,
    work: (context: CommandContext) => T | Promise<T>,
    depth?: number,
  ): Promise<T> {
    const context = new EngineContext(this, { scope, depth, sourceIp: "127.0.0.1" });
    try {
      const output = await work(context);
      await this.commit?.();
      return output;
    } catch (error) {
      throw asBentoError(withEarlierTest(error, scope), scope);
    } finally {
      context.bodies.release();
    }
  }

  /** Steps run last to first. */
  onClose(step: () => unknown): void {
    this.#onClose.push(step);
  }

  async close(): Promise<void> {
    for (const step of this.#onClose.splice(0).reverse()) await step();
  }
}
