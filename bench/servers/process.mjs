// One server's process. It sends its endpoint, and answers any message with its memory use.
import { once } from "node:events";
import { Worker } from "node:worker_threads";

const { name, directory, options, inMainThread } = JSON.parse(process.argv[2]);
const MODULES = { bare: "./bare.mjs", fauxqs: "../peers/fauxqs.mjs", s3rver: "../peers/s3rver.mjs" };

async function start() {
  if (name === "bento") {
    const { startServer } = await import("@bento/core");
    return (await startServer({ config: false, ...options })).endpoint;
  }
  const module = new URL(MODULES[name], import.meta.url).href;
  if (inMainThread) return (await import(module)).start(directory);
  const worker = new Worker(new URL("thread.mjs", import.meta.url), { workerData: { module, directory } });
  return (await once(worker, "message"))[0];
}

process.on("disconnect", () => process.exit());
process.send(await start());
process.on("message", () => {
  process.send({ now: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 });
});
