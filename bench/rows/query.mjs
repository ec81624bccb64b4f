// The ten nearest of 60,000 × 1024 by cosine: through the handle, and by USearch alone on one thread.
import assert from "node:assert/strict";
import { startServer } from "@bento/core";
import usearch from "usearch";
import { interleave, time } from "../support/measure.mjs";
import { judge, show } from "../support/report.mjs";
import { fill, noise } from "../support/vectors.mjs";

const [ROWS, DIMENSION, TOP, QUERIES] = [60_000, 1024, 10, 5];

const { s3 } = await startServer({ config: false });
const index = s3.createIndex("large", { dimension: DIMENSION, metric: "cosine" });
const floats = new Float32Array(ROWS * DIMENSION);
fill(index, ROWS, (n) => {
  const vector = noise(`row ${n}`, DIMENSION);
  floats.set(vector, n * DIMENSION);
  return { key: String(n), vector, metadata: { group: n % 100 } };
});

const queries = Array.from({ length: QUERIES }, (_, n) => noise(`query ${n}`, DIMENSION));
const alone = (query) =>
  Array.from(usearch.exactSearch(floats, query, DIMENSION, TOP, usearch.MetricKind.Cos, 1).keys, Number);
const ours = (query, filter) => index.query(query, { topK: TOP, filter }).map(({ key }) => Number(key));
const expected = queries.map((query) => alone(query));

const ms = await interleave(
  {
    usearch: () => time((n) => assert.deepEqual(alone(queries[n]), expected[n]), QUERIES),
    bento: () => time((n) => assert.deepEqual(ours(queries[n]), expected[n]), QUERIES),
    "bento with a filter": () =>
      time((n) => {
        const groups = ours(queries[n], { group: n }).map((key) => key % 100);
        assert.deepEqual(groups, Array(TOP).fill(n));
      }, QUERIES),
  },
  { rounds: 15, warmUp: 2 },
);

judge("query of 60,000 × 1024, over USearch's exactSearch", ms.bento / ms.usearch, "×", { atMost: 1.3 });
judge("with a filter that keeps 1%, over without", ms["bento with a filter"] / ms.bento, "×", { atMost: 1 });
show("ms", ms);
