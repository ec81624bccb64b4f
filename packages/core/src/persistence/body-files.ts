import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BlobStore, SMALL_BODY } from "../store/blob-store.js";
import type { Blob } from "../store/body.js";
import { linkOrCopy } from "./link-or-copy.js";
import type { BlobPlace } from "./values.js";

const PACK_SIZE = 1024 * 1024;

interface BodyFile {
  name: string;
  size: number;
  blobs: Blob[];
}

/** The body files for a copy of a store. Small blobs are packed together, since each file costs time and a disk block. */
export class BodyFiles {
  readonly #files: BodyFile[] = [];
  readonly #places = new Map<Blob, { file: BodyFile; offset: number }>();
  readonly #named = new Set<BodyFile>();

  /** `groups` has every blob that may be asked for, the most wanted first. No file mixes two groups. */
  constructor(
    private readonly store: BlobStore,
    groups: Iterable<Blob>[],
  ) {
    for (const group of groups) this.#plan(group);
  }

  placeOf(blob: Blob): BlobPlace {
    const { file, offset } = this.#places.get(blob) as { file: BodyFile; offset: number };
    this.#named.add(file);
    return { name: file.name, size: file.size, offset };
  }

  /** Writes the files that were asked for, as far as they fit in `room`. */
  write(directory: string, room: number = Number.POSITIVE_INFINITY): { bytes: number; omitted: number } {
    let bytes = 0;
    let omitted = 0;
    for (const file of this.#files) {
      if (!this.#named.has(file)) continue;
      if (bytes + file.size > room) {
        omitted += file.blobs.length;
        continue;
      }
      this.#write(file, join(directory, file.name));
      bytes += file.size;
    }
    return { bytes, omitted };
  }

  #plan(group: Iterable<Blob>): void {
    const large: BodyFile[] = [];
    const newFile = (list: BodyFile[]): BodyFile => {
      const file: BodyFile = { name: this.store.newId(), size: 0, blobs: [] };
      list.push(file);
      return file;
    };
    let pack: BodyFile | undefined;
    const fileFor = ({ size }: Blob): BodyFile => {
      if (size > SMALL_BODY) return newFile(large);
      if (!pack || pack.size + size > PACK_SIZE) pack = newFile(this.#files);
      return pack;
    };
    for (const blob of group) {
      if (this.#places.has(blob)) continue;
      const file = fileFor(blob);
      this.#places.set(blob, { file, offset: file.size });
      file.blobs.push(blob);
      file.size += blob.size;
    }
    for (const file of large.sort((a, b) => a.size - b.size)) this.#files.push(file);
  }

  #write({ blobs }: BodyFile, target: string): void {
    const [first] = blobs;
    if (blobs.length === 1 && first && !first.data) {
      linkOrCopy(this.store.pathOf(first.id), target);
      return;
    }
    const parts = blobs.map((blob) => blob.data ?? readFileSync(this.store.pathOf(blob.id)));
    writeFileSync(target, Buffer.concat(parts));
  }
}
