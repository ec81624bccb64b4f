import { createHash } from "node:crypto";
import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { removeWithRetry } from "@bento/core/internal";
import { nameOf, type Source } from "./job.js";
import { removeEmptyFolders } from "./local-paths.js";

export interface Note {
  /** The multipart upload, or the partial file, that holds what has been written so far. */
  partial?: string;
  done?: true;
}

/**
 * What `--continue` remembers of one command line. It only saves work: a source is never removed
 * on its word, and what it points to is verified before use.
 */
export class ResumeFile {
  readonly #notes = new Map<string, Note>();

  /** Without a file it remembers nothing. */
  constructor(private readonly file?: string) {
    if (file === undefined || !existsSync(file)) return;
    for (const line of readFileSync(file, "utf8").split("\n")) {
      try {
        this.#notes.set(...(JSON.parse(line) as [string, Note]));
      } catch {
        // A line that a kill cut short.
      }
    }
  }

  static forCommand(dataDir: string, command: unknown): ResumeFile {
    const name = createHash("sha256").update(JSON.stringify(command)).digest("hex").slice(0, 32);
    return new ResumeFile(join(dataDir, "bento-transfers", `${name}.jsonl`));
  }

  get isKept(): boolean {
    return this.file !== undefined;
  }

  /** Nothing, if the source has changed since. */
  recall(source: Source): Note {
    return this.#notes.get(subjectOf(source)) ?? {};
  }

  note(source: Source, note: Note): void {
    this.#append(subjectOf(source), note);
  }

  /** Whether an earlier run found this argument, which a move may since have emptied. */
  hasSeen(argument: string): boolean {
    return this.#notes.has(argument);
  }

  noteSeen(argument: string): void {
    this.#append(argument, {});
  }

  end(): void {
    if (this.file === undefined) return;
    removeWithRetry(this.file, { force: true });
    removeEmptyFolders(dirname(this.file), 1);
  }

  #append(subject: string, note: Note): void {
    if (this.file === undefined) return;
    mkdirSync(dirname(this.file), { recursive: true });
    appendFileSync(this.file, `\n${JSON.stringify([subject, note])}`);
  }
}

function subjectOf({ at, stamp }: Source): string {
  return `${nameOf(at)}\0${stamp}`;
}
