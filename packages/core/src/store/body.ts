import type { Reference } from "./references.js";

/** Immutable bytes, in a file or, when small, in memory. Shared by forks and copies. */
export class Blob {
  /** Readers and unfinished requests that need the bytes whether or not a record refers to them. */
  pins = 0;
  /** The records that refer to this blob in some store, by table and key. */
  readonly references: Map<string, Reference> = new Map();

  constructor(
    readonly id: string,
    readonly size: number,
    readonly data?: Buffer,
  ) {}
}

export interface Extent {
  readonly blob: Blob;
  readonly start: number;
  readonly length: number;
}

/** An object's bytes, as runs of blobs. So joining parts or copying a range moves no bytes. */
export class Body {
  static readonly empty: Body = new Body([]);
  readonly size: number;

  constructor(readonly extents: readonly Extent[]) {
    this.size = extents.reduce((sum, extent) => sum + extent.length, 0);
  }

  static of(blob: Blob): Body {
    return new Body([{ blob, start: 0, length: blob.size }]);
  }

  static join(bodies: readonly Body[]): Body {
    return new Body(bodies.flatMap((body) => body.extents));
  }

  /** Bytes `start` up to, but not including, `end`. */
  slice(start: number, end: number): Body {
    const extents: Extent[] = [];
    let offset = 0;
    for (const extent of this.extents) {
      const from = Math.max(start - offset, 0);
      const to = Math.min(end - offset, extent.length);
      if (from < to) extents.push({ blob: extent.blob, start: extent.start + from, length: to - from });
      offset += extent.length;
    }
    return new Body(extents);
  }
}
