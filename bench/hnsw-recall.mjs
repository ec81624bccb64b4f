// Measures how many of the true nearest neighbours `search: "hnsw"` finds, on seeded clustered data.
// Usage: node bench/hnsw-recall.mjs [--vectors 20000] [--dimension 256] [--clusters 100] [--queries 100] [--k 10] [--seed 1]
import { createHash } from "node:crypto";
import { parseArgs } from "node:util";
import { startServer } from "@bento/core";

const DEFAULTS = { vectors: 20_000, dimension: 256, clusters: 100, queries: 100, k: 10, seed: 1 };
const BATCH = 500;

const options = Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, { type: "string" }]));
const settings = { ...DEFAULTS };
for (const [name, value] of Object.entries(parseArgs({ options }).values)) {
  if (!/^[1-9]\d*$/.test(value))
    throw new Error(`--${name} takes a whole number from 1, and was given "${value}".`);
  settings[name] = Number(value);
}
const { dimension, k } = settings;

/** Uniform in [-1, 1), and the same for the same seed and label. */
function noise(label) {
  const bytes = createHash("shake128", { outputLength: dimension })
    .update(`${settings.seed} ${label}`)
    .digest();
  return Float32Array.from(bytes, (byte) => byte / 128 - 1);
}

const centres = Array.from({ length: settings.clusters }, (_, n) => noise(`centre ${n}`));
/** As far from its centre as the centre is from the origin, so that clusters are loose. */
const point = (kind, n) => noise(`${kind} ${n}`).map((offset, i) => offset + centres[n % centres.length][i]);
const queries = Array.from({ length: settings.queries }, (_, n) => point("query", n));

function timed(work) {
  const start = performance.now();
  return { result: work(), ms: performance.now() - start };
}

function measure(exact, graph, more = {}) {
  const [truth, found] = [exact, graph].map((index) =>
    timed(() => queries.map((query) => index.query(query, { topK: k, ...more }).map(({ key }) => key))),
  );
  const hits = truth.result.flatMap((keys, n) => keys.filter((key) => found.result[n].includes(key)));
  const perQuery = ({ ms }) => Number((ms / queries.length).toFixed(2));
  return {
    [`recall@${k}`]: Number((hits.length / truth.result.flat().length).toFixed(3)),
    "hnsw ms": perQuery(found),
    "exact ms": perQuery(truth),
  };
}

const server = await startServer({ config: false });
try {
  const { s3 } = server;
  const indexes = ["exact", "hnsw"].map((search) => s3.createIndex(search, { dimension, search }));
  const [exact, graph] = indexes;
  for (let start = 0; start < settings.vectors; start += BATCH) {
    const records = Array.from({ length: Math.min(BATCH, settings.vectors - start) }, (_, offset) => {
      const n = start + offset;
      return {
        key: `v${n}`,
        vector: point("vector", n),
        metadata: { half: Math.floor(n / centres.length) % 2 },
      };
    });
    for (const index of indexes) index.put(records);
  }
  exact.query(queries[0]);
  const build = timed(() => graph.query(queries[0]));

  const rows = { "all vectors": measure(exact, graph) };
  rows["a filter that keeps half"] = measure(exact, graph, { filter: { half: 0 } });
  const snapshot = s3.snapshot();
  const doomed = exact.list().filter((_, place) => place % 3 === 0);
  for (const index of indexes) index.delete(doomed);
  rows["a third deleted"] = measure(exact, graph);
  s3.restore(snapshot);
  rows["restored from a snapshot"] = measure(exact, graph);

  console.log(settings);
  console.log(`The first query built the graph in ${(build.ms / 1000).toFixed(1)} s.`);
  console.table(rows);
} finally {
  await server.stop();
}
