import { URL } from "node:url";
import { hasCode } from "../../api/bento-error.js";
import type { Request, ScopeDescription } from "../../rpc/messages.js";
import type { ServerClient } from "../../rpc/server-client.js";
import { SCOPE_HEADER } from "../../service/scope-header.js";
import { endOfTest, type Outcome } from "../end-of-test.js";
import { Handlers } from "../handle/handlers.js";
import type { EndCheck, Link } from "../handle/link.js";
import { patchNodeClients } from "../traffic/install.js";
import { uniqueId } from "../unique-id.js";
import type { Scope, ScopeOptions, TestResult } from "./api.js";
import { localUrlHint } from "./local-url-hint.js";

/** What all the scopes of a session share. */
export interface ScopeTree {
  readonly server: ServerClient;
  readonly link: Link;
  readonly byId: Map<string, ClientScope>;
  /** Called with each scope that the runner opens, before the runner gets it. */
  opened(scope: ClientScope, block: object | undefined): void;
}

const MAX_NOTES = 10;

type Opening = ScopeOptions & Pick<ScopeDescription, "draft" | "unavailable">;

function isServerLost(error: unknown): boolean {
  return hasCode(error, "ServerLost");
}

/** The test process's side of a scope. */
export class ClientScope implements Scope {
  readonly id: string;
  readonly children: Set<ClientScope> = new Set();
  isTearingDown = false;
  readonly #notes = new Set<string>();
  readonly #checks: EndCheck[] = [];

  constructor(
    private readonly tree: ScopeTree,
    readonly description: ScopeDescription,
    readonly parent?: ClientScope,
  ) {
    this.id = description.id;
    tree.byId.set(this.id, this);
    parent?.children.add(this);
  }

  get headers(): Record<string, string> {
    return { [SCOPE_HEADER]: this.id };
  }

  /** The scopes directly inside this one that are running, by the same rule as the server's. */
  get running(): ClientScope[] {
    return [...this.children].filter((child) => !child.description.standby || child.running.length > 0);
  }

  async open(options: ScopeOptions): Promise<ClientScope> {
    await this.settled();
    const request = this.#opening(options);
    const send = (): Promise<unknown> => this.#send(request);
    // A server that was lost between two tests is no fault of the second.
    await send().catch((error) => (isServerLost(error) ? send() : Promise.reject(error)));
    return this.#opened(request.input, options.block);
  }

  openSync(options: Opening): ClientScope {
    const request = this.#opening(options);
    try {
      this.tree.server.call(request);
    } catch (error) {
      if (!isServerLost(error)) throw error;
      this.tree.server.call(request);
    }
    return this.#opened(request.input, options.block);
  }

  async settled(): Promise<void> {
    const handlers = Handlers.of(this.tree.link);
    if (!handlers.inUse) return;
    await handlers.finishBaseline(this.id).catch((error) => isServerLost(error) || Promise.reject(error));
  }

  run<T>(work: () => T): T {
    return this.tree.link.runAs(this.id, work);
  }

  beginTeardown(): void {
    this.isTearingDown = true;
  }

  atEndOfTest(check: EndCheck): boolean {
    if (this.description.kind !== "test") return false;
    this.#checks.push(check);
    return true;
  }

  /** Keeps a line for the report of this test, or of those that are running inside this scope. */
  note(line: string): void {
    if (this.description.kind === "test" && this.#notes.size < MAX_NOTES) this.#notes.add(line);
    for (const child of this.running) child.note(line);
  }

  async end({ failed = false, errors = [] }: TestResult = {}): Promise<Outcome> {
    if (!this.tree.byId.has(this.id)) return { errors: [] };
    const isTest = this.description.kind === "test";
    const outcome: Outcome = isTest ? await this.#finish(failed, errors) : { errors: [] };
    this.#forget();
    const close = (): Promise<unknown> =>
      this.#send({ name: "scope.close", input: undefined, scope: this.id });
    try {
      // This round trip is also how a test learns that its server was lost.
      await close();
    } catch (error) {
      if (isTest) outcome.errors.push(error as Error);
      // Whatever runs next must find the new server listening, and this scope gone from it.
      if (isServerLost(error)) await close().catch(() => this.#serverIsUp());
    }
    return outcome;
  }

  /** Scopes open and close at once, so blocking is quicker than a turn of the event loop. */
  async #send(request: Request): Promise<unknown> {
    const { server } = this.tree;
    return server.blocksCheaply() ? server.call(request) : server.request(request);
  }

  #opening({ kind, label, standby, draft, readOnly, unavailable }: Opening): Request<"scope.open"> {
    const input = { id: `${kind}-${uniqueId()}`, kind, label, standby, draft, readOnly, unavailable };
    return { name: "scope.open", input, scope: this.id };
  }

  #opened(description: ScopeDescription, block: object | undefined): ClientScope {
    const scope = new ClientScope(this.tree, description, this);
    patchNodeClients();
    try {
      this.tree.opened(scope, block);
    } catch (error) {
      void scope.end();
      throw error;
    }
    return scope;
  }

  async #finish(failed: boolean, errors: readonly unknown[]): Promise<Outcome> {
    const { link, server } = this.tree;
    let file = this.parent;
    while (file && file.description.kind !== "file") file = file.parent;
    const { label } = this.description;
    const hint =
      failed &&
      server.options.urls !== "aws" &&
      localUrlHint(errors, new URL(server.connection.endpoint).host);
    const notes = [...this.#notes, ...(hint ? [`Hint: ${hint}`] : [])];
    const test = {
      notes,
      label,
      file: file?.description.label,
      failed,
      thrown: errors,
      link,
      checks: this.#checks,
    };
    try {
      return await this.run(() => endOfTest(test));
    } catch (error) {
      // Closing the scope reports a lost server.
      return { errors: isServerLost(error) ? [] : [error as Error] };
    }
  }

  async #serverIsUp(): Promise<void> {
    const { server } = this.tree;
    await server
      .request({ name: "connection", input: undefined, scope: server.scope })
      .catch(() => undefined);
  }

  #forget(): void {
    for (const child of this.children) child.#forget();
    this.parent?.children.delete(this);
    this.tree.byId.delete(this.id);
  }
}
