// Checks that imports between the folders of @bento/core run one way, and that the other
// packages reach core only through its entry points.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const packages = resolve(process.argv[2] ?? fileURLToPath(new URL("../packages", import.meta.url)));

// Every folder may import these two, which import nothing else.
const leaves = ["support", "api"];
const services = ["s3", "s3vectors", "bedrock"];
const contract = ["store", "service", "iam"];
// "type:" allows `import type` alone.
const allowed = {
  support: [],
  api: [],
  store: [],
  search: [],
  embedding: [],
  sql: [],
  persistence: ["store", "search"],
  service: ["store", "type:embedding"],
  iam: ["store", "service"],
  signature: ["service"],
  s3: contract,
  s3vectors: [...contract, "search"],
  bedrock: [...contract, "embedding"],
  fixtures: [...contract, "s3", "s3vectors", "search", "embedding"],
  engine: [...contract, ...services, "search", "embedding", "sql", "persistence", "signature", "fixtures"],
  server: ["engine", "service", "fixtures"],
  adapters: ["engine", "service"],
  testing: ["type:server"],
  internal: ["testing"],
};
const coreEntries = {
  cli: ["@bento/core", "@bento/core/internal"],
  other: ["@bento/core/testing", "@bento/core/internal/boot", "@bento/core/internal/plugins"],
};

function* importsOf(file) {
  const pattern = /^(?:import|export)( type)?\b[^;"]*?"([^"]+)";|\b(?:import|require)\("([^"]+)"\)/gm;
  for (const [, type, named, called] of readFileSync(file, "utf8").matchAll(pattern)) {
    yield { specifier: named ?? called, typeOnly: type !== undefined };
  }
}

function problemWith(file, { specifier, typeOnly }) {
  const [name, , from, ...below] = relative(packages, file).split(sep);
  if (specifier.startsWith("@bento/core") && name !== "core") {
    const entries = coreEntries[name] ?? coreEntries.other;
    return typeOnly || entries.includes(specifier) ? undefined : `may import only ${entries.join(" or ")}`;
  }
  if (!specifier.startsWith(".")) return undefined;
  const [targetName, , to] = relative(packages, resolve(dirname(file), specifier)).split(sep);
  if (targetName !== name) return "reaches into another package";
  if (name !== "core" || below.length === 0 || to === from || leaves.includes(to)) return undefined;
  const rules = allowed[from];
  if (!rules) return `${from}/ has no rule in scripts/check-imports.mjs`;
  return rules.includes(to) || (typeOnly && rules.includes(`type:${to}`))
    ? undefined
    : `${from}/ may not import ${to}`;
}

for (const name of readdirSync(packages)) {
  const source = join(packages, name, "src");
  for (const path of readdirSync(source, { recursive: true })) {
    if (!/\.[cm]?ts$/.test(path) || path.endsWith(".test.ts")) continue;
    for (const found of importsOf(join(source, path))) {
      const problem = problemWith(join(source, path), found);
      if (!problem) continue;
      console.error(`${join("packages", name, "src", path)} imports "${found.specifier}": ${problem}`);
      process.exitCode = 1;
    }
  }
}
