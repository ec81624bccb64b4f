import { existsSync, lstatSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { bentoError, removeWithRetry } from "@bento/core/internal";
import { unlessMissing } from "../s3/client.js";
import { isLocal, type Job, type Location, type Source, type TransferStep } from "./job.js";
import { makeFolderInside, removeEmptyFolders } from "./local-paths.js";
import { isEmptyFolder } from "./plan.js";
import { head } from "./read.js";
import { stampOf } from "./sources.js";
import { copyToFile } from "./to-file.js";
import { copyToObject } from "./to-object.js";

/** Takes the steps of one job, one at a time. */
export class Stepper {
  /** By inode, since a disk that ignores case gives one file several names. */
  readonly #written = new Set<string>();

  constructor(private readonly job: Job) {}

  /** False if an earlier run had done it. */
  async take({ source, target, root }: TransferStep): Promise<boolean> {
    const { job } = this;
    if (!job.isMove && job.session.recall(source).done && (await this.#exists(target))) return false;
    // Also for a copy between buckets, which reads no bytes and would hand the damage on.
    if (!isLocal(source.at)) await job.verify(source.at);
    if (!isLocal(target)) await copyToObject(job, source, target);
    else if (isEmptyFolder(source)) makeFolderInside(root, target.path);
    else await this.#writeFile(source, target.path, root);
    if (job.isMove) await this.#remove(source);
    else job.session.note(source, { done: true });
    return true;
  }

  async #writeFile(source: Source, path: string, root: string | undefined): Promise<void> {
    makeFolderInside(root, dirname(path));
    if (existsSync(path) && this.#written.has(inodeOf(path))) {
      throw bentoError(
        "TransferFailed",
        `${path} is the same file as one just written: this disk does not tell the names apart.`,
      );
    }
    await copyToFile(this.job, source, path);
    this.#written.add(inodeOf(path));
  }

  async #exists(at: Location): Promise<boolean> {
    return isLocal(at) ? existsSync(at.path) : (await head(this.job, at).catch(unlessMissing)) !== undefined;
  }

  /** Only if it is still what was copied. */
  async #remove(source: Source): Promise<void> {
    const { at, name, stamp } = source;
    if (!isLocal(at)) {
      await this.job.s3.headers("DELETE", at, { headers: { "if-match": stamp } });
      return;
    }
    const folders = name.split("/").length - 1;
    if (isEmptyFolder(source)) return removeEmptyFolders(at.path, folders);
    if (stampOf(statSync(at.path)) !== stamp) {
      throw bentoError(
        "TransferFailed",
        "It changed while it was being copied, so it was kept. Run the command again.",
      );
    }
    removeWithRetry(at.path);
    removeEmptyFolders(dirname(at.path), folders);
  }
}

function inodeOf(path: string): string {
  const { dev, ino } = lstatSync(path, { bigint: true });
  return `${dev} ${ino}`;
}
