import { readFileSync } from "node:fs";
import type { ObjectStat } from "../../api/buckets.js";
import type { Metadata } from "../../api/indexes.js";
import { buckets, objectPath, objects } from "../../s3/state.js";
import { resolveIndex } from "../../s3vectors/load.js";
import { vectorIndexes } from "../../s3vectors/state.js";
import { firstFew } from "../../support/first-few.js";
import { eachLiveKey, namedBucket, namedObject, type ObjectName } from "../find-named.js";
import {
  compareWithFolder,
  differenceFromFile,
  type FolderComparison,
  withPath,
} from "../inspect/local-files.js";
import { bucketText, indexText } from "../inspect/snapshot-text.js";
import { statOf } from "../inspect/stat.js";
import type { CommandTable } from "./command.js";

const MiB = 2 ** 20;

/** What the matchers ask, beyond what the handle offers. */
export const inspectCommands = {
  /** With the first few keys, if they are asked for. */
  "object.count"(
    context,
    { bucket, prefix, withKeys }: { bucket: string; prefix: string; withKeys: boolean },
  ): { count: number; first: string[] } {
    const found = namedBucket(context, bucket);
    return {
      count: objects.count(context.store, objectPath(found.name, prefix)),
      first: withKeys ? firstFew(eachLiveKey(context, found, prefix)) : [],
    };
  },

  /**
   * As many of these objects as make a reply of a few MiB, with just the named fields of each. `bodies`
   * has side by side the bytes of those that are `small`. A key that has no object now is given as undefined.
   */
  "object.inspect"(
    context,
    input: { bucket: string; keys: string[]; fields: (keyof ObjectStat)[]; withBodies: boolean },
  ): { found: ({ stat: Partial<ObjectStat>; small: boolean } | undefined)[]; bodies: Uint8Array } {
    const bucket = namedBucket(context, input.bucket);
    const found = [];
    const bodies: Buffer[] = [];
    let bytes = 0;
    for (const key of input.keys) {
      if (bytes > 4 * MiB) break;
      const version = objects.get(context.store, objectPath(bucket.name, key))?.versions[0];
      if (!version || version.deleteMarker) {
        found.push(undefined);
        continue;
      }
      const whole = statOf(context, { bucket, key, version });
      const small = input.withBodies && version.body.size <= MiB;
      found.push({ stat: Object.fromEntries(input.fields.map((field) => [field, whole[field]])), small });
      if (!small) continue;
      bodies.push(context.bodies.bytes(version.body));
      bytes += version.body.size;
    }
    return { found, bodies: new Uint8Array(Buffer.concat(bodies)) };
  },

  "index.inspect"(
    context,
    { index, keys, withVectors }: { index: string; keys: string[]; withVectors: boolean },
  ): { key: string; metadata: Metadata; vector?: Float32Array }[] {
    const { vectors } = resolveIndex(context, index);
    return keys
      .flatMap((key) => vectors.get(key) ?? [])
      .map(({ key, metadata, vector }) => ({
        key,
        metadata,
        vector: withVectors ? vector.slice() : undefined,
      }));
  },

  /** The bytes are left out of a file that is too large to show a diff of. */
  "file.read": (context, { file }: { file: string }): Promise<{ size: number; bytes?: Uint8Array }> =>
    withPath(context, file, "file", (path, { size }) => ({
      size,
      bytes: size <= 8 * MiB ? new Uint8Array(readFileSync(path)) : undefined,
    })),

  "file.firstDifference": (context, input: ObjectName & { file: string }): Promise<number | undefined> =>
    withPath(context, input.file, "file", (path) =>
      differenceFromFile(context, namedObject(context, input), path),
    ),

  "folder.compare": (
    context,
    { bucket, prefix, folder }: { bucket: string; prefix: string; folder: string },
  ): Promise<FolderComparison> =>
    withPath(context, folder, "folder", (path) =>
      compareWithFolder(context, namedBucket(context, bucket), prefix, path),
    ),

  /** With neither name, it prints every bucket and index. */
  snapshotText(context, { bucket, index }: { bucket?: string; index?: string }): string {
    if (bucket !== undefined) return bucketText(context, namedBucket(context, bucket));
    if (index !== undefined) return indexText(resolveIndex(context, index));
    const all = [
      ...Array.from(buckets.entries(context.store), ([, each]) => bucketText(context, each)),
      ...Array.from(vectorIndexes.entries(context.store), ([, each]) => indexText(each)),
    ];
    return all.join("\n") || "No buckets or indexes";
  },
} satisfies CommandTable;
