import { chmodSync } from "node:fs";
import { join } from "node:path";

export default {
  entries: [],
  scripts: { "bento.js": "bento.ts" },
  after: ({ dist }) => chmodSync(join(dist, "bento.js"), 0o755),
};
