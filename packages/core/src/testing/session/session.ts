import { fileURLToPath, URL } from "node:url";
import type { S3Handle } from "../../api/handle.js";
import type { ResolvedOptions } from "../../api/options.js";
import { commandMethods } from "../../rpc/command-methods.js";
import type { Request } from "../../rpc/messages.js";
import type { ServerClient } from "../../rpc/server-client.js";
import { idOf } from "../../service/scope-header.js";
import { applyVariables, originalEnvironment } from "../environment/apply.js";
import { reachChildren } from "../environment/children.js";
import { type HookSettings, hookSettingsFor, hookVariables } from "../environment/hook-variables.js";
import { STS_VARIABLE } from "../environment/sts-endpoint.js";
import { inOwnRegion } from "../environment/variables.js";
import { connectionMembers } from "../handle/connection.js";
import { createLink } from "../handle/create-link.js";
import { createHandle } from "../handle/handle.js";
import { Handlers } from "../handle/handlers.js";
import type { Link } from "../handle/link.js";
import { warnOnce } from "../handle/state.js";
import { currentScope, fakedNow } from "../traffic/current-scope.js";
import { installRouter } from "../traffic/install.js";
import { BentoRouter, type Caller } from "../traffic/router.js";
import type { InstallOptions, Scope, ScopeOptions, Session } from "./api.js";
import { DescribeBodies } from "./describe-bodies.js";
import { publishHandle } from "./plugin-handle.js";
import { inRealm } from "./realm.js";
import { ClientScope, type ScopeTree } from "./scope.js";

/** Where a call from the running code belongs. */
interface CallSite {
  scopeHeader: string;
  /** Unless the header is of a test that has finished. */
  scope?: ClientScope;
  /** The describe blocks whose bodies the code is in. */
  blocks: readonly object[];
}

export class WorkerSession implements Session, ScopeTree {
  readonly options: ResolvedOptions;
  readonly link: Link;
  readonly byId: Map<string, ClientScope> = new Map();
  readonly port: string;
  readonly router: BentoRouter;
  readonly #hookSettings: HookSettings;
  readonly #root: ClientScope;
  readonly #bodies: DescribeBodies;
  #installed: InstallOptions = {};
  #s3: S3Handle | undefined;

  constructor(readonly server: ServerClient) {
    this.options = server.options;
    this.port = new URL(server.connection.endpoint).port;
    this.#root = new ClientScope(this, { id: server.scope, kind: "server", label: "the server" });
    this.#bodies = new DescribeBodies(server);
    this.#hookSettings = hookSettingsFor(server.options, server.connection, originalEnvironment());
    this.router = new BentoRouter(this.#hookSettings, this.#caller());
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

  openSync(options: ScopeOptions): ClientScope {
    return this.#root.openSync(options);
  }

  opened(scope: ClientScope, block: object | undefined): void {
    if (block) warnOnce(this.#bodies.start(scope, block));
  }

  install(options: InstallOptions = {}, how?: { keepsChanges: boolean }): () => void {
    this.#installed = options;
    this.#s3 = undefined;
    const global = this.#global;
    const variables = this.options.env === false ? {} : this.#variables();
    if (this.options.guard) reachChildren();
    const cleanups = [
      // A sandbox has a copy of the environment, while child processes inherit the real one.
      ...[...new Set([process.env, global.process.env])].map((target) =>
        applyVariables(target, variables, how),
      ),
      installRouter(this.router, global),
      publishHandle(global, this.s3),
    ];
    return () => {
      for (const cleanUp of cleanups.splice(0)) cleanUp();
      if (this.#installed !== options) return;
      // The session outlives a sandbox, and must not keep it in memory.
      this.#installed = {};
      this.#s3 = undefined;
    };
  }

  close(): Promise<void> {
    return this.server.close();
  }

  #variables(): Record<string, string | undefined> {
    const { env } = this.s3;
    const hookFile = fileURLToPath(new URL("hook.js", import.meta.url));
    const nodeOptions = env.NODE_OPTIONS ?? process.env.NODE_OPTIONS;
    return {
      ...env,
      ...this.#hookSettings.withHook,
      ...(this.#hookSettings.stsByHook && { [STS_VARIABLE]: undefined }),
      ...hookVariables(this.#hookSettings, this.options, nodeOptions, hookFile),
    };
  }

  #caller(): Caller {
    return {
      fakedNow: () => fakedNow(this.#global),
      scope: () => {
        const { scopeHeader, scope, blocks } = this.#locate();
        return scope && blocks.length > 0 ? this.#bodies.scopeForRequest(scope, blocks).id : scopeHeader;
      },
      scopeForServer: () => this.#locate().scopeHeader,
      isOver: (scopeHeader) => !this.byId.has(idOf(scopeHeader)),
      hasBucket: (bucket) => {
        const input = { bucket, scopeHeader: this.#locate().scopeHeader };
        return this.server.call({ name: "scope.hasBucket", input, scope: this.server.scope }) as boolean;
      },
      note: (line) => (this.#locate().scope ?? this.#root).note(line),
    };
  }

  #locate(): CallSite {
    const scopeHeader = currentScope(this.port);
    const own = scopeHeader === undefined ? undefined : this.byId.get(idOf(scopeHeader));
    // A test's own work stays its own when it has finished, so that it gets an error. What a beforeAll started,
    // such as an app's server, may serve later blocks and files.
    const isOfTest = scopeHeader?.startsWith("test-") || scopeHeader?.includes("~");
    if (scopeHeader && isOfTest && (own || !this.#isTearingDown()))
      return { scopeHeader, scope: own, blocks: [] };
    let scope = own ?? this.#root;
    for (let inner = scope.running; inner.length === 1; inner = scope.running)
      scope = inner[0] as ClientScope;
    const blocks = scope.description.kind === "file" ? (this.#installed.describing?.() ?? []) : [];
    return { scopeHeader: scope.id, scope, blocks };
  }

  /** Where several scopes run inside this one, the server is left to fail the call with their names. */
  #place({ scopeHeader, scope }: CallSite): Pick<Request, "scope" | "within"> {
    return scope && scope.running.length > 0 ? { within: scopeHeader } : { scope: scopeHeader };
  }

  #call(request: Request): unknown {
    const here = this.#locate();
    const output =
      here.scope && here.blocks.length > 0
        ? this.#bodies.call(here.scope, here.blocks, request)
        : this.server.call({ ...request, ...this.#place(here) });
    return inRealm(output, this.#global);
  }

  #isTearingDown(): boolean {
    return this.#root.running.some((file) => file.isTearingDown);
  }
}
