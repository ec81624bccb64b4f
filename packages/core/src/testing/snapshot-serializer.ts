import type { Bucket } from "../api/buckets.js";
import type { Index } from "../api/indexes.js";
import { type Subject, subjectOf } from "./handle/link.js";

/** A plugin for pretty-format, as `expect.addSnapshotSerializer` takes it. */
export interface SnapshotSerializer {
  test(value: unknown): boolean;
  serialize(value: unknown, config?: unknown, indentation?: string): string;
}

/**
 * Prints a bucket, an index or `s3` as its contents.
 *
 * @example
 * expect.addSnapshotSerializer(snapshotSerializer);
 */
export const snapshotSerializer: SnapshotSerializer = {
  // A mock may answer for any property.
  test: (value) => typeof subjectOf(value)?.kind === "string",
  serialize(value, _config, indentation = "") {
    const { kind, link } = subjectOf(value) as Subject;
    const { name } = kind === "s3" ? { name: undefined } : (value as Bucket | Index);
    const named = kind === "index" ? { index: `${(value as Index).vectorBucket}/${name}` } : { bucket: name };
    return link.call.snapshotText(named).replaceAll("\n", `\n${indentation}`);
  },
};
