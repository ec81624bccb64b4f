import { join } from "node:path";
import { expect, test } from "vitest";
import { emptyFolder, writeFiles } from "../../../../tests/support/project.js";
import { createEmbedder } from "./create-embedder.js";

test("the fingerprint changes with the embedder and with its recorded answers, and only then", () => {
  const configDir = emptyFolder();
  const fingerprintAfter = (files) => {
    writeFiles(configDir, files);
    return createEmbedder({ configDir, embed: join(configDir, "embed.js") }, {}).fingerprint();
  };
  const seen = [
    createEmbedder({ configDir }, {}).fingerprint(),
    fingerprintAfter({ "embed.js": "// one" }),
    fingerprintAfter({ "embed.js": "// another" }),
    fingerprintAfter({ "bento.embeddings.jsonl": "\n" }),
    fingerprintAfter({ "bento.embeddings.jsonl": "\n\n" }),
  ];
  expect(new Set(seen).size).toBe(seen.length);
  expect(fingerprintAfter({ "other.txt": "" })).toBe(seen.at(-1));
});
