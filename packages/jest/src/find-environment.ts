import { createRequire } from "node:module";
import { join } from "node:path";
import { bentoError } from "@bento/core/internal/plugins";

/** Jest brings its Node environment along, but a strict package manager shows it only to these. */
const THROUGH_JEST = ["jest", "jest-cli", "jest-config"];

function locate(name: string, start: string, through: string[]): string | undefined {
  try {
    const from = through.reduce((file, next) => createRequire(file).resolve(`${next}/package.json`), start);
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

function find(name: string): string {
  const starts = [import.meta.url, join(process.cwd(), "package.json")];
  for (const start of starts) {
    const file = locate(name, start, THROUGH_JEST) ?? locate(name, start, []);
    if (file) return file;
  }
  throw bentoError("PackageMissing", `@bento/jest needs ${name}. Install it: npm install --save-dev ${name}`);
}

/** The path of Jest's own test runner. */
export function findCircus(): string {
  return find("jest-circus/runner");
}

/** The class that one of Jest's own environment packages exports. */
export function findEnvironment(name: string): unknown {
  return createRequire(import.meta.url)(find(name)).TestEnvironment;
}
