import type { BentoError } from "../api/bento-error.js";
import { bentoError } from "../api/bento-error.js";
import type { Snapshot } from "../api/handle.js";
import { idOf } from "../service/scope-header.js";
import type { Store } from "../store/store.js";
import { noteUnplaced } from "./control/unplaced-calls.js";
import { ReadOnlyStore } from "./read-only-store.js";

/** Holds the config's seed, and is what a reset of the root goes back to. */
const BASE_SCOPE = "base";
/** Where a server with no tests keeps its state, and what files are forked from. */
export const ROOT_SCOPE = "root";

const REMEMBERED_LABELS = 1000;

export interface ScopeDescription {
  /** Chosen by the opener, and safe in a header. */
  id: string;
  kind: "server" | "file" | "describe" | "test";
  /** How messages name it: the test's full title, or the file's path. */
  label: string;
  /** Not counted as running unless a scope inside it is, so work with no scope of its own passes it by. */
  standby?: boolean;
  /** Tries out what a describe body asks for. That is done again when its block starts, so it raises no events. */
  draft?: boolean;
  /** Every write throws this message. */
  readOnly?: string;
  /** Every call that reaches this scope from one around it fails with this message. */
  unavailable?: string;
}

/** A fork of its parent's state (or, under `reset: file`, that very state), and whatever else ends with it. */
export class Scope {
  readonly children: Set<Scope> = new Set();
  isOpen = true;
  readonly #snapshots = new Map<string, Store>();
  readonly #locals = new Map<ScopeLocal<unknown>, unknown>();
  /** The state when the first test that shares this scope's store began. */
  #beforeTests: Store | undefined;
  /** The state when this test began, if it shares a store that earlier tests may have written to. */
  readonly #atStart: Store | undefined;

  constructor(
    readonly description: ScopeDescription,
    readonly store: Store,
    readonly parent?: Scope,
  ) {
    if (description.kind === "test" && parent?.store === store) this.#atStart = store.fork();
  }

  /** The scope that forked the store: this one, unless it shares its parent's. */
  get owner(): Scope {
    return this.parent?.store === this.store ? this.parent.owner : this;
  }

  /** What `reset` goes back to. */
  get baseline(): Store | undefined {
    return this.owner.#beforeTests ?? this.owner.parent?.store;
  }

  /** What this scope's changes are counted from. */
  get start(): Store {
    return this.#atStart ?? this.baseline ?? this.store;
  }

  get isRunning(): boolean {
    return !this.description.standby || runningIn(this).length > 0;
  }

  /** The store for a scope inside this one. */
  storeFor({ kind, readOnly }: ScopeDescription, shared: boolean): Store {
    if (readOnly !== undefined) return new ReadOnlyStore(this.store, readOnly);
    if (!shared) return this.store.fork();
    if (kind === "test") this.owner.#beforeTests ??= this.store.fork();
    return this.store;
  }

  /** This scope's own value of `local`, which forks do not inherit. */
  local<T>(local: ScopeLocal<T>): T {
    if (!this.#locals.has(local)) this.#locals.set(local, local.create(this));
    return this.#locals.get(local) as T;
  }

  /** The caller chooses the id, so that it holds when the call is made again: in its block, or on a new server. */
  snapshot(id: string): Snapshot {
    this.owner.#snapshots.get(id)?.release();
    this.owner.#snapshots.set(id, this.store.fork());
    return { id };
  }

  restore(snapshot: Snapshot): void {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const saved = scope.#snapshots.get(snapshot?.id);
      if (!saved) continue;
      this.store.restore(saved);
      return;
    }
    throw bentoError(
      "TestFinished",
      "s3.restore() was given no live snapshot. A snapshot ends with the test or block that took it.\n" +
        "Pass the result of s3.snapshot(), taken in this test or in a beforeAll around it.",
    );
  }

  reset(): void {
    if (this.baseline) this.store.restore(this.baseline);
    this.#dropLocals((local) => local.endsAtReset === true);
  }

  release(): void {
    this.isOpen = false;
    this.#dropLocals(() => true);
    for (const saved of this.#snapshots.values()) saved.release();
    this.#beforeTests?.release();
    this.#atStart?.release();
    if (this.owner === this) this.store.release();
  }

  #dropLocals(which: (local: ScopeLocal<unknown>) => boolean): void {
    for (const [local, value] of this.#locals) {
      if (!which(local)) continue;
      this.#locals.delete(local);
      local.dispose?.(value);
    }
  }
}

/** Mutable state that each scope has for itself, such as its request log. */
export interface ScopeLocal<T> {
  create(scope: Scope): T;
  dispose?(value: T): void;
  endsAtReset?: boolean;
}

/** The tree of open scopes, and the rule for which of them a request belongs to. */
export class Scopes {
  readonly base: Scope;
  readonly #open = new Map<string, Scope>();
  readonly #finished = new Map<string, ScopeDescription>();

  constructor(store: Store) {
    this.base = new Scope({ id: BASE_SCOPE, kind: "server", label: "the config's seed" }, store);
    this.#open.set(BASE_SCOPE, this.base);
  }

  /** A `shared` scope writes to its parent's state instead of a fork. */
  open(parent: Scope, description: ScopeDescription, shared = false): Scope {
    const scope = new Scope(description, parent.storeFor(description, shared), parent);
    parent.children.add(scope);
    this.#open.set(description.id, scope);
    return scope;
  }

  /** Closes the scopes inside it too. */
  close(scope: Scope): void {
    for (const child of scope.children) this.close(child);
    const { id } = scope.description;
    scope.parent?.children.delete(scope);
    scope.release();
    this.#open.delete(id);
    this.#finished.set(id, scope.description);
    if (this.#finished.size > REMEMBERED_LABELS)
      this.#finished.delete(this.#finished.keys().next().value as string);
  }

  /** `call` describes what needs the scope, for the reports of the running tests if there is none. */
  get(scopeHeader: string, call?: () => string): Scope {
    const id = idOf(scopeHeader);
    const scope = this.#open.get(id);
    if (scope) return scope;
    const finished = this.#finished.get(id);
    if (call)
      noteUnplaced(
        this.base,
        call(),
        finished ? `the finished ${finished.kind} "${finished.label}"` : "a finished test",
      );
    throw finishedError(finished);
  }

  /** Whether `test` holds for a scope that a request with this header may be meant for. */
  some(scopeHeader: string | undefined, test: (scope: Scope) => boolean): boolean {
    const scope = this.#open.get(idOf(scopeHeader ?? BASE_SCOPE)) ?? this.base;
    return leavesOf(scope).some(test);
  }

  /** Work with no test of its own, such as a child process's, goes to the one that is running. */
  resolve(id: string = BASE_SCOPE, call?: () => string): Scope {
    let scope = this.get(id, call);
    while (scope.children.size > 0) {
      const [only, another] = runningIn(scope);
      if (another && call) noteUnplaced(scope, call(), undefined);
      if (another) throw ambiguousError(scope);
      if (!only) break;
      scope = only;
    }
    if (scope.description.unavailable) throw bentoError("BadSetUp", scope.description.unavailable);
    return scope;
  }
}

export function finishedError(description: ScopeDescription | undefined): BentoError {
  const owner = description ? `the ${description.kind} "${description.label}", which` : "a test that";
  return bentoError(
    "TestFinished",
    `This call belongs to ${owner} has finished.\n` +
      "Await every S3 call before the test ends, and stop the timers and retries that it started.",
  );
}

function runningIn(scope: Scope): Scope[] {
  return [...scope.children].filter((child) => child.isRunning);
}

function leavesOf(scope: Scope): Scope[] {
  const running = runningIn(scope);
  return running.length === 0 ? [scope] : running.flatMap(leavesOf);
}

function ambiguousError(scope: Scope): BentoError {
  const running = leavesOf(scope).map(({ description }) => `"${description.label}"`);
  return bentoError(
    "NoCurrentTest",
    `This call belongs to no test, and ${running.length} are running at once: ${running.join(", ")}.\n` +
      "Make the call from the test's own code, or do not run these tests concurrently.",
  );
}
