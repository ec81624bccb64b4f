import type { S3Handle } from "../../api/handle.js";
import type { BentoOptions } from "../../api/options.js";
import type { Outcome } from "../end-of-test.js";

export interface ScopeOptions {
  kind: "file" | "describe" | "test";
  /** How messages name it: the test's full title, or the file's path. */
  label: string;
  /** The block as `describing` gave it. What its body asked for is done when the scope opens. */
  block?: object;
  /**
   * Keeps the scope open for later use: calls with no scope of their own skip it, unless one inside it is
   * open.
   */
  standby?: boolean;
  /** Every write throws this message. Scopes inside it can write. */
  readOnly?: string;
}

export interface ScopeParent {
  /** Forks the state. Under `reset: file`, the scopes inside a file share its state instead. */
  open(options: ScopeOptions): Promise<Scope>;
  /** The same, blocking. In an attached session that starts a thread, so prefer `open` there. */
  openSync(options: ScopeOptions): Scope;
}

/** How a test went. */
export interface TestResult {
  failed?: boolean;
  /** What it failed with, so that the report can explain it. */
  errors?: readonly unknown[];
}

/** The state of one file, block or test. */
export interface Scope extends ScopeParent {
  /** A request that carries these, from any process, belongs to this scope. */
  readonly headers: Record<string, string>;
  /** Runs `work` so that its requests and handle calls, then or later, belong to this scope. */
  run<T>(work: () => T): T;
  /**
   * Waits for the event handlers that this scope's writes set off, so that what they write is part of
   * the baseline. `open` does this itself; call it before `openSync`.
   */
  settled(): Promise<void>;
  /**
   * For a file whose last test is over. What its finished tests call from now on, as in the teardown of a
   * fixture that the first of them set up, goes to the file instead of failing.
   */
  beginTeardown(): void;
  /** Drops the state, and that of the scopes inside. It never rejects. */
  end(result?: TestResult): Promise<Outcome>;
}

export interface InstallOptions {
  /** The global object of the tests, if they run in a sandbox. */
  global?: typeof globalThis;
  /** Loads the SDK for `s3.client`, if the tests have a module system of their own. */
  require?(name: string): unknown;
  /** The `describe` blocks whose bodies are running now, outermost first. Any object can identify one. */
  describing?(): readonly object[];
}

/** One worker's use of one server. */
export interface Session extends ScopeParent {
  /** The options in force, with their defaults. */
  readonly options: Readonly<BentoOptions>;
  /** The handle of the latest `install`. It works in whichever scope its caller is. */
  readonly s3: S3Handle;
  /**
   * Sets the environment, routes this process's requests, and makes the plugins' `s3` this
   * session's. Call it before each test file loads. Returns a cleanup function.
   */
  install(options?: InstallOptions): () => void;
  /** Stops the server, or gives it back to its host. Requests are still routed. */
  close(): Promise<void>;
}
