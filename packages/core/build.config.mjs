export default {
  entries: ["index", "testing", "internal"],
  // Bundles that are started by path and never imported.
  scripts: { "worker.js": "server/worker.ts" },
};
