// The compiler writes a declaration file for every source file. Users need those that an entry reaches.
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const SPECIFIER = /(?:\bfrom |\bimport[ (]|\bdeclare module )"([^"]+)"/g;
const COMMENT = /^\s*(\/\*|\*|\/\/)/;

const specifiersIn = (line) =>
  COMMENT.test(line) ? [] : [...line.matchAll(SPECIFIER)].map(([, specifier]) => specifier);

/** Deletes the declarations that no entry needs, and lets the rest compile without the optional peers. */
export function trimDeclarations(dist, entries, { peerDependencies = {} }) {
  const mayBeAbsent = (specifier) => specifier in peerDependencies && specifier.startsWith("@aws-sdk/");
  const needed = new Set(entries.map((entry) => join(dist, `${entry}.d.ts`)));

  for (const file of needed) {
    const lines = readFileSync(file, "utf8").split("\n");
    for (const specifier of lines.flatMap(specifiersIn)) {
      const imported = join(dirname(file), specifier.replace(/\.js$/, ".d.ts"));
      if (specifier.startsWith(".") && existsSync(imported)) needed.add(imported);
    }
    const excused = lines.map((line) =>
      specifiersIn(line).some(mayBeAbsent) ? `// @ts-ignore: an optional peer\n${line}` : line,
    );
    writeFileSync(file, excused.join("\n"));
  }

  // In reverse order a folder comes after everything in it.
  for (const name of readdirSync(dist, { recursive: true }).sort().reverse()) {
    const path = join(dist, name);
    if (name.endsWith(".d.ts") && !needed.has(path)) rmSync(path);
    else if (statSync(path).isDirectory() && readdirSync(path).length === 0) rmdirSync(path);
  }
}
