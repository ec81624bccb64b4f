// Checks that imports between the folders of @bento/core run one way, that the other packages
// reach core only through its entry points, and that no files import each other at run time.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const packages = resolve(process.argv[2] ?? fileURLToPath(new URL("../packages", import.meta.url)));

// Every folder may import these two, and `support` imports no other.
const leaves = ["support", "api"];
// Constants and pure functions that other folders may import from the folder that owns them.
const sharedFiles = [
  "embedding/dimensions",
  "engine/control/describe-request",
  "engine/control/request-keys",
  "persistence/saved-failures",
  "s3/checksums/crc",
  "s3/storage-classes",
  "service/aws-hosts",
  "service/scope-header",
  "persistence/temp-folders",
];
const services = ["s3", "s3vectors", "bedrock", "sts"];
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
  forward: ["service"],
  s3: [...contract, "forward"],
  s3vectors: [...contract, "search"],
  bedrock: [...contract, "embedding", "forward"],
  stacks: contract,
  sts: [...contract, "stacks"],
  fixtures: [...contract, "stacks", "s3", "s3vectors", "search", "embedding"],
  engine: [
    ...contract,
    ...services,
    "forward",
    "stacks",
    "search",
    "embedding",
    "sql",
    "persistence",
    "signature",
    "fixtures",
  ],
  rpc: ["type:engine"],
  server: ["engine", "service", "fixtures", "rpc"],
  adapters: ["engine", "service"],
  testing: ["rpc"],
  "node-test": ["testing", "persistence"],
  internal: ["testing", "rpc"],
};
const coreEntries = {
  cli: ["@bento/core", "@bento/core/internal"],
  other: ["@bento/core/testing", "@bento/core/internal/boot", "@bento/core/internal/plugins"],
};

function* importsOf(file) {
  const pattern = /^(?:import|export)( type)?\b[^;"]*?"([^"]+)";|\b(?:import|require)\("([^"]+)"\)/gm;
  for (const [, type, named, called] of readFileSync(file, "utf8").matchAll(pattern)) {
    yield { specifier: named ?? called, typeOnly: type !== undefined, isLazy: called !== undefined };
  }
}

function problemWith(file, { specifier, typeOnly }) {
  const [name, , from, ...below] = relative(packages, file).split(sep);
  if (specifier.startsWith("@bento/core") && name !== "core") {
    const entries = coreEntries[name] ?? coreEntries.other;
    return typeOnly || entries.includes(specifier) ? undefined : `may import only ${entries.join(" or ")}`;
  }
  if (!specifier.startsWith(".")) return undefined;
  const [targetName, , to, ...inside] = relative(packages, resolve(dirname(file), specifier)).split(sep);
  if (targetName !== name) return "reaches into another package";
  if (name !== "core" || below.length === 0 || to === from) return undefined;
  const isShared =
    leaves.includes(to) || sharedFiles.includes([to, ...inside].join("/").replace(/\.js$/, ""));
  if (isShared && from !== "support") return undefined;
  const rules = allowed[from];
  if (!rules) return `${from}/ has no rule in scripts/check-imports.mjs`;
  return rules.includes(to) || (typeOnly && rules.includes(`type:${to}`))
    ? undefined
    : `${from}/ may not import ${to}`;
}

/** Each circle in `graph`, as the files along it. */
function circlesIn(graph) {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file]);
    else if (!done.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
      done.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

const loadedBy = new Map();

for (const name of readdirSync(packages)) {
  const source = join(packages, name, "src");
  for (const path of readdirSync(source, { recursive: true })) {
    if (!/\.[cm]?ts$/.test(path) || path.endsWith(".test.ts")) continue;
    const loaded = [];
    loadedBy.set(join(source, path), loaded);
    for (const found of importsOf(join(source, path))) {
      if (found.specifier.startsWith(".") && !found.typeOnly && !found.isLazy)
        loaded.push(resolve(source, dirname(path), found.specifier.replace(/js$/, "ts")));
      const problem = problemWith(join(source, path), found);
      if (!problem) continue;
      console.error(`${join("packages", name, "src", path)} imports "${found.specifier}": ${problem}`);
      process.exitCode = 1;
    }
  }
}

for (const circle of circlesIn(loadedBy)) {
  const files = circle.map((file) => relative(packages, file)).join("\n  -> ");
  console.error(
    `These files import each other at run time. Move what they share to a file of its own:\n  ${files}`,
  );
  process.exitCode = 1;
}
