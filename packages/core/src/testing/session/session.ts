import { URL } from "node:url";
import type { S3Handle } from "../../api/handle.js";
import type { ResolvedOptions } from "../../api/options.js";
import { commandMethods } from "../../rpc/command-methods.js";
import type { Request } from "../../rpc/messages.js";
import type { ServerClient } from "../../rpc/server-client.js";
import { idOf } from "../../service/scope-header.js";
import { applyVariables, originalEnvironment } from "../environment/apply.js";
import { inOwnRegion } from "../environment/variables.js";
import { connectionMembers } from "../handle/connection.js";
import { createLink } from "../handle/create-link.js";
import { createHandle } from "../handle/handle.js";
import { Handlers } from "../handle/handlers.js";
import type { Link } from "../handle/link.js";
import { warnOnce } from "../handle/state.js";
import { createGuard } from "../traffic/guard.js";
import { fakedNow, tagFor, untagIncomingRequests } from "../traffic/tags.js";
import { watchTraffic } from "../traffic/watch.js";
import type { InstallOptions, Scope, ScopeOptions, Session } from "./api.js";
import { DescribeBodies } from "./describe-bodies.js";
import { publishHandle } from "./plugin-handle.js";
import { inRealm } from "./realm.js";
import { ClientScope, type ScopeTree } from "./scope.js";

/** Where a call from the running code belongs. */
interface CallSite {
  tag: string;
  /** Unless the tag is of a test that has finished. */
  scope?: ClientScope;
  /** The describe blocks whose bodies the code is in. */
  blocks: readonly object[];
}

export class WorkerSession implements Session, ScopeTree {
  readonly options: ResolvedOptions;
  readonly link: Link;
  readonly byId: Map<string, ClientScope> = new Map();
  readonly #port: string;
  readonly #root: ClientScope;
  readonly #bodies: DescribeBodies;
  #installed: InstallOptions = {};
  #s3: S3Handle | undefined;

  constructor(readonly server: ServerClient) {
    this.options = server.options;
    this.#port = new URL(server.connection.endpoint).port;
    this.#root = new ClientScope(this, { id: server.scope, kind: "server", label: "the server" });
    this.#bodies = new DescribeBodies(server);
    this.link = {
      ...createLink(server),
      call: commandMethods((request) => this.#call(request)),
      request: commandMethods(async (request, { background, scope }) => {
        const place = scope === undefined ? this.#place(this.#locate()) : { scope };
        return inRealm(await server.request({ ...request, ...place }, background), this.#global);
      }),
      fakedNow: () => fakedNow(this.#global),
      atEndOfTest: (check) => this.#locate().scope?.atEndOfTest(check) ?? false,
    };
    Handlers.of(this.link).sendsNotifications = Boolean(
      this.options.forward?.sqs ?? this.options.forward?.sns,
    );
  }

  get s3(): S3Handle {
    const { options, connection } = this.server;
    this.#s3 ??= createHandle(
      this.link,
      connectionMembers(
        { options, connection: inOwnRegion(connection, options, originalEnvironment()) },
        this.#installed.require,
      ),
    );
    return this.#s3;
  }

  get #global(): typeof globalThis {
    return this.#installed.global ?? globalThis;
  }

  open(options: ScopeOptions): Promise<Scope> {
    return this.#root.open(options);
  }

  openSync(options: ScopeOptions): Scope {
    return this.#root.openSync(options);
  }

  opened(scope: ClientScope, block: object | undefined): void {
    if (block) warnOnce(this.#bodies.start(scope, block));
  }

  install(options: InstallOptions = {}): () => void {
    this.#installed = options;
    this.#s3 = undefined;
    const global = this.#global;
    const { env, guard, services } = this.options;
    const variables = env === false ? {} : this.s3.env;
    const undoings = [
      // A sandbox has a copy of the environment, while child processes inherit the real one.
      ...[...new Set([process.env, global.process.env])].map((target) => applyVariables(target, variables)),
      watchTraffic(global, (port) => this.#tag(port), guard ? createGuard(services) : undefined),
      untagIncomingRequests(this.#port, (tag) => !this.byId.has(idOf(tag))),
      publishHandle(global, this.s3),
    ];
    return () => {
      for (const undo of undoings.splice(0)) undo();
      if (this.#installed !== options) return;
      // The session outlives a sandbox, and must not keep it in memory.
      this.#installed = {};
      this.#s3 = undefined;
    };
  }

  close(): Promise<void> {
    return this.server.close();
  }

  #locate(): CallSite {
    const tag = tagFor(this.#port);
    const own = tag === undefined ? undefined : this.byId.get(idOf(tag));
    // A test's own work stays its own when it has finished, to be refused. What a beforeAll started,
    // such as an app's server, may serve later blocks and files.
    if (tag?.startsWith("test-") || tag?.includes("~")) return { tag, scope: own, blocks: [] };
    let scope = own ?? this.#root;
    for (let inner = scope.running; inner.length === 1; inner = scope.running)
      scope = inner[0] as ClientScope;
    const blocks = scope.description.kind === "file" ? (this.#installed.describing?.() ?? []) : [];
    return { tag: scope.id, scope, blocks };
  }

  /** Where several scopes run inside this one, the server is left to refuse the call, naming them. */
  #place({ tag, scope }: CallSite): Pick<Request, "scope" | "within"> {
    return scope && scope.running.length > 0 ? { within: tag } : { scope: tag };
  }

  #call(request: Request): unknown {
    const here = this.#locate();
    const output =
      here.scope && here.blocks.length > 0
        ? this.#bodies.call(here.scope, here.blocks, request)
        : this.server.call({ ...request, ...this.#place(here) });
    return inRealm(output, this.#global);
  }

  #tag(port: string): string | undefined {
    if (port !== this.#port) return tagFor(port);
    const { tag, scope, blocks } = this.#locate();
    return scope && blocks.length > 0 ? this.#bodies.scopeForRequest(scope, blocks).id : tag;
  }
}
