import type { Index, MetricKind } from "usearch";
import type { HnswOptions } from "../api/indexes.js";
import { stillWorking } from "../support/still-working.js";
import { candidatesNeeded, NATIVE_ADVANTAGE, type Scan, type Selection, score } from "./scan.js";
import { segmentRows } from "./segments.js";
import { isSafeForUSearch, metricKind, THREADS, type USearch } from "./usearch.js";

/** Smaller segments, which are the latest writes, are searched exactly. */
const MIN_ROWS = 128;
const MAX_RUN = 32;
const DEFAULTS: Required<HnswOptions> = { m: 16, efConstruction: 128, efSearch: 96 };

interface Graph {
  readonly blocks: readonly WeakRef<Float32Array>[];
  /** Indexes that were seeded from one file share its floats, whatever their settings. */
  readonly settings: string;
  readonly index: Index;
}

/**
 * A graph covers a run of segments and never changes, so forks share it and apply their own
 * tombstones. It is kept under the run's newest floats, and so ends with the fork that wrote them.
 */
const graphs = new WeakMap<Float32Array, Graph>();

/** Searches what it can through graphs, and returns the selections that are left for an exact search. */
export function searchGraphs(
  scan: Scan,
  selections: readonly Selection[],
  usearch: USearch,
  options: HnswOptions = {},
): Selection[] {
  const left: Selection[] = [];
  const large: Selection[] = [];
  for (const selection of selections) {
    const { data, entries } = selection.segment;
    const fits =
      entries.length >= MIN_ROWS && isSafeForUSearch(usearch, data, scan.query.length, scan.metric);
    (fits ? large : left).push(selection);
  }
  for (const run of runsOf(large, scan.query.length))
    if (!searchRun(scan, run, usearch, options)) left.push(...run);
  return left;
}

/**
 * Runs of 8, 4 and 1 for 13 segments, so that one more segment rebuilds only the short runs. The last
 * segments stand alone while they are small enough for the next write to be merged into them.
 */
function runsOf(selections: readonly Selection[], dimension: number): Selection[][] {
  const isFull = ({ segment }: Selection): boolean => segment.entries.length * 1.5 > segmentRows(dimension);
  const settled = selections.slice(0, selections.findLastIndex(isFull) + 1);
  const runs = selections.slice(settled.length).map((selection) => [selection]);
  while (settled.length > 0) {
    runs.push(settled.splice(0, Math.min(MAX_RUN, 2 ** Math.floor(Math.log2(settled.length)))));
  }
  return runs;
}

/** False if the graph cannot give enough selected rows, in which case nothing has been scored. */
function searchRun(scan: Scan, run: readonly Selection[], usearch: USearch, options: HnswOptions): boolean {
  const rows = run.reduce((sum, { segment }) => sum + segment.entries.length, 0);
  const selected = run.reduce((sum, { count }) => sum + count, 0);
  if (selected * NATIVE_ADVANTAGE < rows) return false;
  const wanted = candidatesNeeded(scan, selected, rows);
  if (wanted === rows) return false;
  const { keys } = graphOf(scan, run, usearch, options).search(scan.query, wanted, THREADS);
  const found = Array.from(keys, (label) => ({
    selection: run[Number(label >> 32n)] as Selection,
    row: Number(label & 0xffffffffn),
  })).filter(({ selection, row }) => selection.has(row));
  if (found.length < Math.min(scan.best.count, selected)) return false;
  for (const { selection, row } of found) score(scan, selection.segment, row);
  return true;
}

function graphOf(
  { query, metric }: Scan,
  run: readonly Selection[],
  usearch: USearch,
  options: HnswOptions,
): Index {
  const blocks = run.map(({ segment }) => segment.data);
  const newest = blocks.at(-1) as Float32Array;
  const kind = metricKind(metric) as MetricKind;
  const { m = DEFAULTS.m, efConstruction = DEFAULTS.efConstruction, efSearch = DEFAULTS.efSearch } = options;
  const settings = [kind, m, efConstruction, efSearch].join();
  const known = graphs.get(newest);
  if (known?.settings === settings && known.blocks.length === blocks.length) {
    if (known.blocks.every((block, position) => block.deref() === blocks[position])) return known.index;
  }
  const dimensions = query.length;
  const index = new usearch.Index({
    connectivity: m,
    expansion_add: efConstruction,
    expansion_search: efSearch,
    multi: false,
    dimensions,
    metric: kind,
    quantization: usearch.ScalarKind.F32,
  });
  blocks.forEach((data, position) => {
    const length = data.length / dimensions;
    const labels = BigUint64Array.from({ length }, (_, row) => (BigInt(position) << 32n) | BigInt(row));
    index.add(labels, data, THREADS);
    stillWorking();
  });
  graphs.set(newest, { blocks: blocks.map((data) => new WeakRef(data)), settings, index });
  return index;
}
