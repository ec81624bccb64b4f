import type { RowHead } from "./row.js";

export interface Hit {
  readonly head: RowHead;
  readonly distance: number;
}

export type KeyOrder = (a: string, b: string) => number;

/** The nearest `count` of all the rows offered, kept in a heap with the worst on top. */
export class Best {
  readonly #heap: Hit[] = [];

  constructor(
    readonly count: number,
    private readonly tieBreak: KeyOrder,
    /** No row that is further away than this can be among the best. */
    public bound: number = Number.POSITIVE_INFINITY,
  ) {}

  offer(head: RowHead, distance: number): void {
    if (distance > this.bound) return;
    const hit = { head, distance };
    const heap = this.#heap;
    if (heap.length < this.count) this.#rise(hit);
    else if (this.#compare(hit, heap[0] as Hit) < 0) this.#sink(hit);
    if (heap.length === this.count) this.bound = (heap[0] as Hit).distance;
  }

  sorted(): Hit[] {
    return this.#heap.toSorted((a, b) => this.#compare(a, b));
  }

  #compare(a: Hit, b: Hit): number {
    return a.distance - b.distance || this.tieBreak(a.head.key, b.head.key);
  }

  #rise(hit: Hit): void {
    const heap = this.#heap;
    let at = heap.length;
    while (at > 0 && this.#compare(hit, heap[(at - 1) >> 1] as Hit) > 0) {
      heap[at] = heap[(at - 1) >> 1] as Hit;
      at = (at - 1) >> 1;
    }
    heap[at] = hit;
  }

  #sink(hit: Hit): void {
    const heap = this.#heap;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && this.#compare(heap[child + 1] as Hit, heap[child] as Hit) > 0) child++;
      if (this.#compare(heap[child] as Hit, hit) <= 0) break;
      heap[at] = heap[child] as Hit;
      at = child;
    }
    heap[at] = hit;
  }
}
