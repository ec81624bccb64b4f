// The matchers and handle calls whose work could grow with the baseline, at 1,000 and 100,000 objects or vectors.
import assert from "node:assert/strict";
import { startServer } from "@bento/core";
import { matchers, snapshotSerializer } from "@bento/core/testing";
import { interleave } from "../support/measure.mjs";
import { CONTENT, keyOf, manifestOf } from "../support/objects.mjs";
import { judge, MiB, show } from "../support/report.mjs";
import { scratchFolder } from "../support/scratch.mjs";
import { fill, noise } from "../support/vectors.mjs";

const SIZES = [1000, 100_000];
const [DIMENSION, TOPICS] = [64, 10];
/** A hundred times the data, and half as much again for caches and the collector. */
const [FLAT, LINEAR] = [1.5, 150];

/** Milliseconds for one call, in the test's thread and the server's together. */
function cpuTime(work, times = 1) {
  const start = process.cpuUsage();
  for (let n = 0; n < times; n++) work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / times;
}

/** Runs a matcher as a runner would, with the message of a failure. */
function assertion(name, subject, args, { isNot = false, fails = false } = {}) {
  const { pass, message } = matchers[name].call({ isNot }, subject, ...args);
  assert.equal(pass === isNot, fails, name);
  if (fails) assert.ok(message().length < 2000);
}

function indexOf(s3, name, size, vectorOf, { dimension = DIMENSION, metric } = {}) {
  const index = s3.createIndex(name, { dimension, metric });
  const metadataOf = (n) => ({ topic: n % TOPICS, source: `document ${n >> 2}` });
  fill(index, size, (n) => ({ key: keyOf(n), vector: vectorOf(n, dimension), metadata: metadataOf(n) }));
  return index;
}

function aroundTopic(n, dimension) {
  const centre = noise(`topic ${n % TOPICS}`, dimension);
  return noise(`row ${n}`, dimension).map((offset, i) => centre[i] + offset);
}

async function baselineOf(size) {
  const { s3 } = await startServer({ config: false, seed: manifestOf("items", size) });
  const same = noise("same", DIMENSION);
  return {
    s3,
    size,
    bucket: s3.bucket("items"),
    folder: scratchFolder({ "one.txt": CONTENT }),
    cosine: indexOf(s3, "cosine", size, aroundTopic),
    euclidean: indexOf(s3, "euclidean", size, aroundTopic, { metric: "euclidean" }),
    equal: indexOf(s3, "equal", size, () => same),
  };
}

const fails = { fails: true };
const close = { maxDistance: 0.01 };
const query = aroundTopic(0, DIMENSION);

const WORK = [
  [FLAT, "toHaveObjectCount", ({ bucket, size }) => assertion("toHaveObjectCount", bucket, [size])],
  [
    FLAT,
    "a failing toHaveObjectCount with a prefix",
    ({ bucket }) => assertion("toHaveObjectCount", bucket, [0, { prefix: "items/" }], fails),
  ],
  [FLAT, "a failing toHaveVectorCount", ({ cosine }) => assertion("toHaveVectorCount", cosine, [0], fails)],
  [
    FLAT,
    "toHaveKeys with a narrow prefix",
    ({ bucket }) => assertion("toHaveKeys", bucket, [[keyOf(7)], { prefix: keyOf(7) }]),
  ],
  [FLAT, ".not.toHaveObject", ({ bucket }) => assertion("toHaveObject", bucket, ["absent"], { isNot: true })],
  [
    LINEAR,
    "a failing toHaveObject with a RegExp and fields",
    ({ bucket }) => assertion("toHaveObject", bucket, [/items/, { type: "a/b", body: /absent/ }], fails),
  ],
  [
    LINEAR,
    "a failing toHaveVector with a RegExp and fields",
    ({ cosine }) => assertion("toHaveVector", cosine, [/items/, { metadata: { topic: -1 } }], fails),
  ],
  [
    LINEAR,
    "a failing toHaveKeys",
    ({ bucket }) => assertion("toHaveKeys", bucket, [[/absent/, /items/]], fails),
  ],
  [
    LINEAR,
    "a failing toMatchFolder",
    ({ bucket, folder }) => assertion("toMatchFolder", bucket, [folder], fails),
  ],
  [
    LINEAR,
    "a bucket's snapshot",
    ({ bucket }) => assert.match(snapshotSerializer.serialize(bucket), /more objects/),
  ],
  [
    LINEAR,
    "an index's snapshot",
    ({ cosine }) => assert.match(snapshotSerializer.serialize(cosine), /more vectors/),
  ],
  [
    LINEAR,
    ".not.toHaveNearDuplicates with none",
    ({ cosine }) => assertion("toHaveNearDuplicates", cosine, [close], { isNot: true }),
  ],
  [
    LINEAR,
    ".not.toHaveNearDuplicates on equal vectors",
    ({ equal }) => assertion("toHaveNearDuplicates", equal, [close], { isNot: true, ...fails }),
  ],
  [LINEAR, "toClusterBy, cosine", ({ cosine }) => assertion("toClusterBy", cosine, ["topic"])],
  [LINEAR, "toClusterBy, euclidean", ({ euclidean }) => assertion("toClusterBy", euclidean, ["topic"])],
  [
    LINEAR,
    "toClusterBy in groups of four",
    ({ cosine }) => assertion("toClusterBy", cosine, ["source"], fails),
  ],
  [
    LINEAR,
    "DBSCAN on equal vectors",
    ({ equal }) => assert.equal(equal.clusters({ method: "dbscan", ...close }).clusters.length, 1),
  ],
  [
    LINEAR,
    "a query grouped by document",
    ({ cosine }) => assert.equal(cosine.query(query, { groupBy: "source" })[0].key, "document 0"),
  ],
];

const baselines = [await baselineOf(SIZES[0]), await baselineOf(SIZES[1])];
for (const [atMost, name, work] of WORK) {
  const [times, rounds] = atMost === FLAT ? [200, 9] : [1, 3];
  const contenders = baselines.map((baseline) => [baseline.size, () => cpuTime(() => work(baseline), times)]);
  const ms = await interleave(Object.fromEntries(contenders), { rounds });
  judge(`${name} at 100,000, over that at 1,000`, ms[SIZES[1]] / ms[SIZES[0]], "×", { atMost });
  show("ms", { "at 1,000": ms[SIZES[0]], "at 100,000": ms[SIZES[1]] });
}

const [{ s3 }] = baselines;
const wide = (metric) => indexOf(s3, `wide-${metric}`, 1500, aroundTopic, { dimension: 1024, metric });
const clusterBy = (index) => () => cpuTime(() => assertion("toClusterBy", index, ["topic"]));
const contenders = { cosine: clusterBy(wide("cosine")), euclidean: clusterBy(wide("euclidean")) };
show("toClusterBy on 1,500 × 1024, ms", await interleave(contenders, { rounds: 3 }));
show("the process, with both baselines", { "peak MiB": (process.resourceUsage().maxRSS * 1024) / MiB });
