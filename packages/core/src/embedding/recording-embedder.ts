import { join } from "node:path";
import type { BentoError } from "../api/bento-error.js";
import { bentoError } from "../api/bento-error.js";
import type { Embedder, EmbedTarget } from "./embedder.js";
import { EmbedderProcess } from "./embedder-process.js";
import { Recordings, stampOf } from "./recordings.js";

const FILE = "bento.embeddings.jsonl";
// Below every provider's batch limit, and little is lost if a long recording is interrupted.
const BATCH = 32;
const SHOWN_TEXTS = 3;
const SHOWN_CHARACTERS = 200;

/** Answers from the recorded file, and asks the user's module only for what is not in it. */
export class RecordingEmbedder implements Embedder {
  readonly #recordings: Recordings;
  readonly #process: EmbedderProcess;
  readonly #mayRecord: boolean;

  constructor(
    private readonly modulePath: string,
    configDir: string,
    environment: NodeJS.ProcessEnv,
  ) {
    this.#recordings = new Recordings(join(configDir, FILE));
    this.#process = new EmbedderProcess(modulePath, configDir, environment);
    this.#mayRecord = !isOn(environment.CI) || isOn(environment.BENTO_RECORD);
  }

  async embed(texts: readonly string[], { dimension, model }: EmbedTarget): Promise<Float32Array[]> {
    const target = { dimension, model };
    const recordings = this.#recordings;
    const isMissing = (text: string): boolean => !recordings.has(text, target);
    recordings.refresh();
    const missing = [...new Set(texts)].filter(isMissing);
    if (missing.length > 0 && !this.#mayRecord) throw this.#notRecorded(missing, target);
    for (let start = 0; start < missing.length; start += BATCH) {
      // Another worker may have recorded some of these by now.
      const batch = missing.slice(start, start + BATCH).filter(isMissing);
      if (batch.length > 0) recordings.add(batch, await this.#process.embed(batch, target), target);
    }
    return texts.map((text) => {
      const vector = recordings.get(text, target);
      if (vector) return vector;
      throw bentoError(
        "BadRecording",
        `${recordings.path} was replaced while embeddings were being recorded. Run again.`,
      );
    });
  }

  fingerprint(): string {
    return JSON.stringify([this.modulePath, stampOf(this.modulePath), stampOf(this.#recordings.path)]);
  }

  close(): Promise<void> {
    return this.#process.close();
  }

  #notRecorded(texts: string[], { model, dimension }: EmbedTarget): BentoError {
    const shown = texts.slice(0, SHOWN_TEXTS).map((text) => {
      return `  ${JSON.stringify(text.slice(0, SHOWN_CHARACTERS))}${text.length > SHOWN_CHARACTERS ? "..." : ""}`;
    });
    if (texts.length > SHOWN_TEXTS) shown.push(`  and ${texts.length - SHOWN_TEXTS} more`);
    return bentoError(
      "EmbeddingNotRecorded",
      [
        `CI is set, and ${this.#recordings.path} has no embedding by ${model} in ${dimension} dimensions for:`,
        ...shown,
        `Run the tests without CI, or with BENTO_RECORD=1, and commit ${FILE}.`,
      ].join("\n"),
    );
  }
}

function isOn(variable = ""): boolean {
  return !["", "0", "false"].includes(variable.toLowerCase());
}
