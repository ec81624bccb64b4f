import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { open } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { bentoError, removeWithRetry, renameWithRetry } from "@bento/core/internal";
import { applyAttributes, attributesOf } from "./attributes.js";
import { isLocal, type Job, type Source } from "./job.js";
import { checksumOf, head, read, requireEqual } from "./read.js";

/** Writes beside the target and then renames, so that the target is never half-written. */
export async function copyToFile(job: Job, source: Source, path: string): Promise<void> {
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
    throw bentoError("TransferFailed", `${path} exists and is not a plain file. Choose another target.`);
  }
  const partial = join(
    dirname(path),
    `.bento-${createHash("sha256").update(basename(path)).digest("hex").slice(0, 16)}.part`,
  );
  const isResumed = job.session.recall(source).partial === partial;
  const start = isResumed ? (statSync(partial, { throwIfNoEntry: false })?.size ?? 0) : 0;
  const { at } = source;
  // Read first, since the copy changes the time of access.
  const stats = isLocal(at) ? statSync(at.path) : undefined;
  try {
    if (start === 0) removeWithRetry(partial, { force: true });
    job.session.note(source, { partial });
    await append(job, source, partial, start, stats?.mode);
    if (job.isMove || start > 0) await verify(job, source, partial);
    // A file that is moved on one disk would keep its attributes too.
    if (stats && (job.flags.preserve || job.isMove)) applyAttributes(partial, stats);
    if (!isLocal(at) && job.flags.preserve) applyAttributes(partial, attributesOf(await head(job, at)));
    renameWithRetry(partial, path);
  } catch (error) {
    if (!job.session.isKept) removeWithRetry(partial, { force: true });
    throw error;
  }
}

async function append(job: Job, source: Source, path: string, start: number, mode = 0o666): Promise<void> {
  const file = await open(path, "a", (mode & 0o777) | 0o600);
  try {
    let written = start;
    for await (const chunk of start > 0 && start >= source.size ? [] : await read(job, source, start)) {
      await file.appendFile(chunk);
      written += chunk.length;
      job.reached(written);
    }
    if (job.isMove) await file.sync();
  } finally {
    await file.close();
  }
}

async function verify(job: Job, source: Source, path: string): Promise<void> {
  const [expected, found] = [
    await checksumOf(job, source),
    await checksumOf(job, { at: { path }, stamp: "" }),
  ];
  // So that the next run does not resume from it.
  if (found !== expected) removeWithRetry(path);
  requireEqual(expected, found);
}
