import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// Vitest runs a TypeScript setup file again for every test file, even from node_modules and with
// `isolate: false`. The rest is required, which spares each file the transforms of an import.
const setupFile = `import { createRequire } from "node:module";
import * as vitest from "vitest";
await createRequire(import.meta.url)("./set-up-file.js").setUpFile(vitest, (name) => import(/* @vite-ignore */ name));
`;

// Under Yarn Plug'n'Play, Vitest loads the CommonJS entry as the global setup, and calls its `module.exports`.
const callableExports = `module.exports = Object.defineProperties(
  module.exports.setup.bind(undefined),
  Object.getOwnPropertyDescriptors(module.exports),
);
`;

export default {
  entries: ["index"],
  scripts: { "set-up-file.js": "set-up-file.ts" },
  after({ dist }) {
    writeFileSync(join(dist, "setup.mts"), setupFile);
    appendFileSync(join(dist, "index.js"), callableExports);
  },
};
