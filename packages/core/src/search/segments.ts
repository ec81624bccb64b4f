import type { Entry } from "./row.js";

const MAX_FLOATS = 1 << 20;
const MAX_ROWS = 4096;

/**
 * Rows in the order of their serials, which also runs on from one segment to the next. Sets share
 * `data` and `entries`; only the tombstones are a set's own.
 */
export interface Segment {
  /** Starts its buffer, because USearch ignores a view's offset. */
  readonly data: Float32Array;
  readonly entries: readonly Entry[];
  /** One bit for each row, set when it has been deleted or overwritten. */
  readonly dead: Uint8Array | undefined;
  readonly live: number;
}

/** Large enough to search at full speed, and small enough that rewriting one takes a moment. */
export function segmentRows(dimension: number): number {
  return Math.min(MAX_ROWS, Math.floor(MAX_FLOATS / dimension));
}

export function newSegment(data: Float32Array, entries: readonly Entry[]): Segment {
  return { data, entries, dead: undefined, live: entries.length };
}

export function isDead({ dead }: Segment, row: number): boolean {
  return dead !== undefined && ((dead[row >> 3] as number) & (1 << (row & 7))) !== 0;
}

export function floatsOf({ data }: Segment, row: number, dimension: number): Float32Array {
  return data.subarray(row * dimension, (row + 1) * dimension);
}

/** The position of an entry's segment in the list, and of its row in that segment. */
export function locate(segments: readonly Segment[], { serial }: Entry): [number, number] {
  const position = lastUpTo(serial, segments, ({ entries }) => (entries[0] as Entry).serial);
  return [position, lastUpTo(serial, (segments[position] as Segment).entries, (entry) => entry.serial)];
}

function lastUpTo<T>(serial: number, items: readonly T[], serialOf: (item: T) => number): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (serialOf(items[middle] as T) <= serial) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Marks live entries as dead, copying no floats. A segment with no row left is dropped. */
export function markDeleted(segments: readonly Segment[], entries: readonly Entry[]): readonly Segment[] {
  if (entries.length === 0) return segments;
  const result = segments.slice();
  let emptied = false;
  for (const entry of entries) {
    const [position, row] = locate(segments, entry);
    const segment = result[position] as Segment;
    const shared = segment === segments[position];
    const dead =
      (shared ? segment.dead?.slice() : segment.dead) ??
      new Uint8Array(Math.ceil(segment.entries.length / 8));
    dead[row >> 3] = (dead[row >> 3] as number) | (1 << (row & 7));
    result[position] = { data: segment.data, entries: segment.entries, dead, live: segment.live - 1 };
    emptied ||= segment.live === 1;
  }
  return emptied ? result.filter(({ live }) => live > 0) : result;
}

/**
 * Joins neighbours of like size, so that a row is copied a logarithmic number of times, and rewrites
 * segments that are half dead.
 */
export function compact(segments: readonly Segment[], dimension: number): readonly Segment[] {
  const capacity = segmentRows(dimension);
  const groups: { members: Segment[]; live: number }[] = [];
  for (const segment of segments) {
    let group = { members: [segment], live: segment.live };
    for (let last = groups.at(-1); last; last = groups.at(-1)) {
      if (last.live > 2 * group.live || last.live + group.live > capacity) break;
      group = { members: [...last.members, ...group.members], live: last.live + group.live };
      groups.pop();
    }
    groups.push(group);
  }
  return groups.map(({ members, live }) => {
    const first = members[0] as Segment;
    return members.length === 1 && live * 2 > first.entries.length ? first : pack(members, dimension);
  });
}

/** The live rows of `segments`, copied into one. */
export function pack(segments: readonly Segment[], dimension: number): Segment {
  const data = new Float32Array(segments.reduce((sum, { live }) => sum + live, 0) * dimension);
  const entries: Entry[] = [];
  for (const segment of segments) {
    segment.entries.forEach((entry, row) => {
      if (isDead(segment, row)) return;
      data.set(floatsOf(segment, row, dimension), entries.length * dimension);
      entries.push(entry);
    });
  }
  return newSegment(data, entries);
}
