import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inlineProject } from "../../../../tests/support/project.js";
import { runRunner } from "../../../../tests/support/runners.js";

const shared = {
  "bento.config.yaml": "embed: ./embed.ts\n",
  "embed.ts": `export default async (texts: string[], { dimension }: { dimension: number }) => {
    const { AWS_ACCESS_KEY_ID, AWS_ENDPOINT_URL_BEDROCK_RUNTIME } = process.env;
    if (AWS_ACCESS_KEY_ID !== "outside" || AWS_ENDPOINT_URL_BEDROCK_RUNTIME) throw new Error("Bento's environment");
    return texts.map((text) => (/shark|fish/.test(text) ? [1, 0] : [0, 1]).slice(0, dimension));
  };`,
  "golden.jsonl": { query: "big fish", relevant: ["jaws"] },
};
const body = `
  test("searches by meaning", async () => {
    const movies = s3.createIndex("movies", { dimension: 2 });
    movies.put([{ key: "jaws", text: "a shark" }, { key: "alien", text: "a monster" }]);
    await expect((query) => movies.query(query)).toRetrieve("golden.jsonl", { k: 1 });
  });`;
const projects = {
  vitest: {
    "vitest.config.mjs": 'export default { test: { globalSetup: "@bento/vitest", testTimeout: 150_000 } };',
    "search.test.mjs": `import { s3 } from "@bento/vitest"; import { expect, test } from "vitest"; ${body}`,
  },
  jest: {
    "jest.config.json": { testEnvironment: "@bento/jest", testTimeout: 150_000 },
    "search.test.js": `const { s3 } = require("@bento/jest"); ${body}`,
  },
};

test.each(["vitest", "jest"])(
  "under %s, the embedder sees the environment from before Bento",
  async (runner) => {
    const folder = inlineProject({ ...shared, ...projects[runner] });
    const { passed, output } = await runRunner(runner, folder, { env: { AWS_ACCESS_KEY_ID: "outside" } });
    expect(passed, output).toEqual(["searches by meaning"]);
    expect(readFileSync(join(folder, "bento.embeddings.jsonl"), "utf8").trim().split("\n")).toHaveLength(3);
  },
);
