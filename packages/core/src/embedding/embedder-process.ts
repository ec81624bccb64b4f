import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { clearTimeout, setTimeout } from "node:timers";
import { fileURLToPath } from "node:url";
import type { BentoError } from "../api/bento-error.js";
import { bentoError } from "../api/bento-error.js";
import { timeLimitIn } from "../api/checks/duration.js";
import { messageOf } from "../support/message-of.js";
import { pnpImportFlags } from "../support/yarn-pnp.js";
import type { EmbedTarget } from "./embedder.js";
import type { Answer, Question } from "./embedder-child.js";

const DEFAULT_TIMEOUT = "30s";
const STDERR = 2;

/**
 * Runs the user's embedder in a process of its own, started at the first question. Unlike a thread,
 * a process can be stopped inside native code, and each can load a native model of its own.
 */
export class EmbedderProcess {
  readonly #waiting = new Map<
    number,
    { resolve(vectors: Float32Array[]): void; reject(error: Error): void }
  >();
  #child: ChildProcess | undefined;
  #deadline: NodeJS.Timeout | undefined;
  #asked = 0;

  constructor(
    private readonly modulePath: string,
    private readonly cwd: string,
    private readonly environment: NodeJS.ProcessEnv,
  ) {}

  embed(texts: string[], target: EmbedTarget): Promise<Float32Array[]> {
    return new Promise((resolve, reject) => {
      if (this.#waiting.size === 0) this.#startDeadline();
      const question: Question = { id: ++this.#asked, texts, target };
      this.#waiting.set(question.id, { resolve, reject });
      this.#child ??= this.#start();
      // A failed send means that the child has gone, which its exit reports.
      this.#child.send(question, () => undefined);
    });
  }

  async close(): Promise<void> {
    const child = this.#child;
    if (!child) return;
    const exited = once(child, "exit");
    child.ref();
    this.#abandon("was stopped, with its server, before it answered.");
    await exited;
  }

  #start(): ChildProcess {
    const child = fork(fileURLToPath(new URL("embedder.js", import.meta.url)), [this.modulePath], {
      cwd: this.cwd,
      env: this.environment,
      execArgv: pnpImportFlags(),
      serialization: "advanced",
      // What it prints must not mix with a command's JSON output.
      stdio: ["ignore", STDERR, STDERR, "ipc"],
    });
    const lost = (problem: string): void => {
      if (this.#child === child) this.#abandon(problem);
    };
    child.on("message", (answer: Answer) => this.#settle(answer));
    child.on("error", (error) => lost(`could not be started: ${messageOf(error)}`));
    child.on("close", (code, signal) =>
      lost(`ended its process (${signal ?? `exit code ${code}`}) before it answered.`),
    );
    child.unref();
    child.channel?.unref();
    return child;
  }

  #settle(answer: Answer): void {
    const asker = this.#waiting.get(answer.id);
    if (!asker) return;
    this.#waiting.delete(answer.id);
    // Each answer restarts the timeout, so a long queue is not taken for a hang.
    clearTimeout(this.#deadline);
    if (this.#waiting.size > 0) this.#startDeadline();
    if ("vectors" in answer) asker.resolve(answer.vectors);
    else asker.reject(this.#error(answer.problem));
  }

  #startDeadline(): void {
    const timeout = timeLimitIn(this.environment, "BENTO_EMBED_TIMEOUT", DEFAULT_TIMEOUT);
    const problem = `gave no answer in ${timeout / 1000} s, and was stopped.\nIf it is only slow, allow it longer, as in BENTO_EMBED_TIMEOUT=5m.`;
    this.#deadline = setTimeout(() => this.#abandon(problem), timeout);
  }

  /** The next question starts a new process. */
  #abandon(problem: string): void {
    clearTimeout(this.#deadline);
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
    for (const { reject } of this.#waiting.values()) reject(this.#error(problem));
    this.#waiting.clear();
  }

  #error(problem: string): BentoError {
    return bentoError("EmbedderFailed", `The embedder ${this.modulePath} ${problem}`);
  }
}
