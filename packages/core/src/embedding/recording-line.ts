import { bentoError } from "../api/bento-error.js";
import type { EmbedTarget } from "./embedder.js";

// Every line carries the version, so that the file needs no header and merges line by line.
const VERSION = 1;
const OPENING = `{"version":${VERSION},`;

export interface Recording extends EmbedTarget {
  text: string;
  /** As `encodeVector` gives it. */
  vector: string;
}

export function formatLine(text: string, vector: Float32Array, { model, dimension }: EmbedTarget): string {
  return `${JSON.stringify({ version: VERSION, model, dimension, text, vector: encodeVector(vector) })}\n`;
}

/** Gives nothing for a blank line, or for one that a killed process left half written. */
export function parseLine(raw: string, where: string): Recording | undefined {
  const line = raw.trim();
  const isCutShort = OPENING.startsWith(line) || line.startsWith(OPENING);
  let parsed: Partial<Recording & { version: unknown }> | null;
  try {
    parsed = JSON.parse(line);
  } catch {
    if (isCutShort) return undefined;
    if (/^([<=>|])\1{6}/.test(line)) {
      throw bentoError(
        "BadRecording",
        `${where} has a merge conflict. Keep the lines of both sides, and delete the markers.`,
      );
    }
    parsed = null;
  }
  const { version, model, dimension, text, vector } = parsed ?? {};
  if (typeof version === "number" && version > VERSION) {
    throw bentoError(
      "NewerFormat",
      `${where} is in format ${version}, and this Bento reads format ${VERSION}. Upgrade Bento.`,
    );
  }
  if (
    version === VERSION &&
    typeof model === "string" &&
    typeof text === "string" &&
    typeof dimension === "number" &&
    typeof vector === "string" &&
    Buffer.from(vector, "base64").length === dimension * Float32Array.BYTES_PER_ELEMENT
  ) {
    return { model, dimension, text, vector };
  }
  throw bentoError(
    "BadRecording",
    `${where} is not a recorded embedding. Delete the line, and it will be recorded again.`,
  );
}

/** Little-endian float32 values, in base64. */
export function encodeVector(vector: Float32Array): string {
  const bytes = Buffer.alloc(vector.byteLength);
  for (const [i, value] of vector.entries()) bytes.writeFloatLE(value, i * 4);
  return bytes.toString("base64");
}

export function decodeVector(encoded: string): Float32Array {
  const bytes = Buffer.from(encoded, "base64");
  const vector = new Float32Array(bytes.length / 4);
  for (let i = 0; i < vector.length; i++) vector[i] = bytes.readFloatLE(i * 4);
  return vector;
}
