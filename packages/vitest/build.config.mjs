import { writeFileSync } from "node:fs";
import { join } from "node:path";

// Vitest runs a TypeScript setup file again for every test file, even from node_modules and with
// `isolate: false`. The rest is required, which spares each file the transforms of an import.
const setupFile = `import { createRequire } from "node:module";
import * as vitest from "vitest";
await createRequire(import.meta.url)("./set-up-file.js").setUpFile(vitest);
`;

export default {
  entries: ["index"],
  scripts: { "set-up-file.js": "set-up-file.ts" },
  after: ({ dist }) => writeFileSync(join(dist, "setup.mts"), setupFile),
};
