import { join } from "node:path";
import { bundleUSearch } from "../../scripts/bundle-usearch.mjs";

const adapters = ["node-http", "express", "koa", "fastify", "fetch"].map((name) => `adapters/${name}`);

export default {
  entries: [
    "index",
    "testing",
    "node-test",
    "internal",
    "internal/boot",
    "internal/plugins",
    "internal/types",
    ...adapters,
  ],
  // Bundles that are started or loaded by path, and never imported.
  scripts: {
    "worker.js": "server/worker.ts",
    "matchers.js": "testing/matchers/all.ts",
    "embedder.js": "embedding/embedder-child.ts",
    "host.js": "rpc/host/worker.ts",
    "hook.js": "testing/child/hook.ts",
    "bucket-worker.js": "testing/child/bucket-worker.ts",
    "set-up-tools.js": "testing/session/set-up-tools.ts",
    "bridge.js": "rpc/host-client/bridge-worker.ts",
  },
  async after({ dir, dist, build, common }) {
    await bundleUSearch(join(dist, "usearch"));
    // A failure's report names this viewer, so it must be there without the CLI.
    const entryPoints = [join(dir, "../cli/src/viewer.ts")];
    await build({ ...common, entryPoints, outfile: join(dist, "open.js"), format: "cjs" });
  },
};
