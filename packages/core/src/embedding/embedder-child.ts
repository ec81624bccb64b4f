// The entry of the process that runs the user's embedder.
import { inspect } from "node:util";
import { Worker } from "node:worker_threads";
import type { EmbedFunction } from "../api/options.js";
import { lazyModule, once } from "../support/lazy.js";
import { messageOf } from "../support/message-of.js";
import type { EmbedTarget } from "./embedder.js";

export interface Question {
  id: number;
  texts: string[];
  target: EmbedTarget;
}

/** A problem completes the sentence "The embedder ...". */
type Outcome = { vectors: Float32Array[] } | { problem: string };
export type Answer = { id: number } & Outcome;

const SIGNATURE = "async (texts, { dimension, model }) => number[][]";
const jiti = lazyModule<typeof import("jiti")>("jiti");
const modulePath = process.argv[2] as string;
const load = once(() =>
  jiti().createJiti(modulePath, { fsCache: false }).import(modulePath, { default: true }),
);

async function answer({ texts, target }: Question): Promise<Outcome> {
  let embed: unknown;
  try {
    embed = await load();
  } catch (error) {
    return {
      problem: `could not be loaded: ${messageOf(error)
        .replace(/\nRequire stack:.*/s, "")
        .trim()}`,
    };
  }
  if (typeof embed !== "function")
    return { problem: `has no function as its default export. Export ${SIGNATURE}.` };
  try {
    return checked(await (embed as EmbedFunction)([...texts], { ...target }), texts, target);
  } catch (error) {
    const others = texts.length > 1 ? ` and ${texts.length - 1} more` : "";
    return { problem: `threw on ${quoted(texts[0])}${others}: ${withCause(error)}` };
  }
}

function checked(returned: unknown, texts: string[], { dimension, model }: EmbedTarget): Outcome {
  if (!Array.isArray(returned) || !returned.every(isList)) {
    return { problem: `returned ${brief(returned)}, not a list of vectors. It must be ${SIGNATURE}.` };
  }
  if (returned.length !== texts.length) {
    return {
      problem: `returned a list of ${returned.length} for a list of ${texts.length}. Return one vector for each text.`,
    };
  }
  for (const [i, vector] of returned.entries()) {
    if (vector.length !== dimension) {
      return {
        problem: `returned a vector of length ${vector.length} for ${quoted(texts[i])}, but ${model} was asked for ${dimension}. Pass "dimension" on to the model, or give the index and the request the model's own dimension.`,
      };
    }
    const at = vector.findIndex((value) => typeof value !== "number" || !Number.isFinite(Math.fround(value)));
    if (at !== -1) {
      return {
        problem: `returned ${brief(vector[at])} at position ${at} for ${quoted(texts[i])}. Each value must be a finite number.`,
      };
    }
  }
  return { vectors: returned.map((vector) => Float32Array.from(vector)) };
}

function isList(value: unknown): value is number[] {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function quoted(text = ""): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}...` : text);
}

function brief(value: unknown): string {
  return inspect(value, { depth: 1, maxArrayLength: 3, maxStringLength: 40, breakLength: Infinity });
}

/** "fetch failed" says nothing without its cause. */
function withCause(error: unknown): string {
  const cause = (error as Error | undefined)?.cause;
  return cause === undefined ? messageOf(error) : `${messageOf(error)} (${messageOf(cause)})`;
}

process.on("message", async (question: Question) => {
  process.send?.({ id: question.id, ...(await answer(question)) } satisfies Answer);
});
process.on("disconnect", () => process.exit());

// An embedder in a busy loop never gets the disconnect event, so a thread watches for the parent's exit.
const watchParent = `setInterval(() => {
  try { process.kill(${process.ppid}, 0); } catch { process.kill(process.pid, "SIGKILL"); }
}, 500);`;
new Worker(watchParent, { eval: true, execArgv: [], env: {} }).unref();
