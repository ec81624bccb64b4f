// How many of the true nearest neighbours `search: "hnsw"` finds, on seeded clustered data.
import assert from "node:assert/strict";
import { startServer } from "@bento/core";
import { time } from "../support/measure.mjs";
import { show } from "../support/report.mjs";
import { fill, noise } from "../support/vectors.mjs";

const [VECTORS, DIMENSION, CLUSTERS, QUERIES, TOP] = [20_000, 256, 100, 100, 10];

const centres = Array.from({ length: CLUSTERS }, (_, n) => noise(`centre ${n}`, DIMENSION));
/** As far from its centre as the centre is from the origin, so that clusters are loose. */
const point = (kind, n) =>
  noise(`${kind} ${n}`, DIMENSION).map((offset, i) => offset + centres[n % CLUSTERS][i]);
const queries = Array.from({ length: QUERIES }, (_, n) => point("query", n));

const { s3 } = await startServer({ config: false });
const indexes = ["exact", "hnsw"].map((search) => s3.createIndex(search, { dimension: DIMENSION, search }));
const [exact, graph] = indexes;
const recordOf = (n) => ({
  key: `v${n}`,
  vector: point("vector", n),
  metadata: { half: Math.floor(n / CLUSTERS) % 2 },
});
for (const index of indexes) fill(index, VECTORS, recordOf);

async function compare(heading, filter) {
  const [truth, found] = [[], []];
  const search = (index, into) =>
    time((n) => into.push(index.query(queries[n], { topK: TOP, filter }).map(({ key }) => key)), QUERIES);
  const ms = { "exact ms": await search(exact, truth), "hnsw ms": await search(graph, found) };
  assert.equal(truth.flat().length, QUERIES * TOP);
  const hits = truth.flatMap((keys, n) => keys.filter((key) => found[n].includes(key)));
  show(heading, { [`recall@${TOP}`]: hits.length / (QUERIES * TOP), ...ms });
}

exact.query(queries[0]);
show("the first query, which builds the graph", { ms: await time(() => graph.query(queries[0])) });
await compare("all vectors");
await compare("a filter that keeps half", { half: 0 });
const snapshot = s3.snapshot();
const doomed = exact.list().filter((_, place) => place % 3 === 0);
for (const index of indexes) index.delete(doomed);
await compare("a third deleted");
s3.restore(snapshot);
await compare("restored from a snapshot");
