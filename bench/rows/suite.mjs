import { judgeSuite } from "../support/suite.mjs";

const configFor = (withBento) => ({
  "vitest.config.mjs": `export default ${JSON.stringify({ test: { globals: true, ...(withBento && { globalSetup: "@bento/vitest" }) } })};`,
});

await judgeSuite("Vitest", configFor, ["vitest/vitest.mjs", "run"]);
