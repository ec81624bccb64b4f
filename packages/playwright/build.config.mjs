export default {
  entries: ["index"],
  scripts: {
    "shared-server.js": "shared/server.ts",
    "preload.js": "shared/preload.ts",
    "lifeline-preload.js": "app/lifeline-preload.ts",
  },
};
