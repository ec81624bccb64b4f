// Uses what a package manager's layout can break: the embedder's process, and USearch's binary.
import { startServer } from "@bento/core";

const server = await startServer({ embed: "embed.mjs" });
const index = server.s3.createIndex("points", { dimension: 1024, metric: "euclidean" });
index.put(Array.from({ length: 600 }, (_, n) => ({ key: `${n}`, vector: new Array(1024).fill(n) })));
const [nearest] = index.query("seven");
const hasUSearch = process.report.getReport().sharedObjects.some((path) => path.endsWith("usearch.node"));
console.log(`Nearest: ${nearest.key}. USearch: ${hasUSearch}.`);
await server.stop();
