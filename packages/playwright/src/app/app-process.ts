import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { Lifeline } from "./lifeline.js";
import { ProcessTree } from "./process-tree.js";

const KEPT_OUTPUT = 16 * 1024;
const GRACE_MS = 2000;
const OUTPUT_DRAIN_MS = 200;

/** A shell command that runs until it is stopped, and the end of what it has printed. */
export class AppProcess {
  output = "";
  /** How many characters it has printed in all. */
  printed = 0;
  /** How it ended, such as "exited with code 1". Unset while it runs. */
  ending: string | undefined;
  readonly #lifeline = process.platform === "win32" ? new Lifeline() : undefined;
  readonly #tree: ProcessTree | undefined;
  readonly #closed: Promise<unknown>;
  readonly #kill = (): void => this.#tree?.signal("SIGKILL");

  constructor(command: string, cwd: string, env: NodeJS.ProcessEnv) {
    const child = spawn(command, {
      cwd,
      env: this.#lifeline?.addTo(env) ?? env,
      shell: true,
      // A group of its own lets one signal reach the shell, npm and the app below them.
      detached: process.platform !== "win32",
      windowsHide: true,
    });
    this.#tree = child.pid === undefined ? undefined : new ProcessTree(child.pid);
    this.#closed = new Promise((resolve) => child.on("close", resolve));
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        this.printed += text.length;
        this.output = (this.output + text).slice(-KEPT_OUTPUT);
      });
    }
    child.on("error", (error) => {
      this.ending = `could not be started (${error.message})`;
    });
    child.on("exit", (code, signal) => {
      if (this.#tree) this.#tree.leaderHasEnded = true;
      this.ending = signal ? `was ended by ${signal}` : `exited with code ${code}`;
    });
    process.on("exit", this.#kill);
  }

  /** Resolves when it has ended and all of its output is read, or after `ms`. */
  async closedWithin(ms: number = OUTPUT_DRAIN_MS): Promise<void> {
    await Promise.race([this.#closed, sleep(ms, undefined, { ref: false })]);
  }

  /** Asks the whole tree to end, then ends what is left of it. */
  async stop(): Promise<void> {
    this.#tree?.signal("SIGTERM");
    this.#lifeline?.close();
    await this.closedWithin(GRACE_MS);
    this.#kill();
    await this.closedWithin(GRACE_MS);
    process.off("exit", this.#kill);
  }
}
