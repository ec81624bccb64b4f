import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";

const DIGEST_BYTES = 32;

function cacheFileFor(path: string): string | undefined {
  for (let folder = dirname(path); dirname(folder) !== folder; folder = dirname(folder)) {
    const modules = join(folder, "node_modules");
    if (existsSync(modules)) return join(modules, ".cache", "bento-code", String(cachedDataVersionTag()));
  }
  return undefined;
}

/** V8 checks neither that the code is whole nor that it is of this very source. */
function digestOf(source: Buffer, code: Buffer): Buffer {
  return createHash("sha256").update(source).update(code).digest();
}

function readCode(file: string, source: Buffer): Buffer | undefined {
  try {
    const saved = readFileSync(file);
    const code = saved.subarray(DIGEST_BYTES);
    return digestOf(source, code).equals(saved.subarray(0, DIGEST_BYTES)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function writeCode(file: string, source: Buffer, script: Script): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    const code = script.createCachedData();
    writeFileSync(file, Buffer.concat([digestOf(source, code), code]));
  } catch {
    // The cache only saves time, and node_modules may be read-only.
  }
}

/**
 * Runs a CommonJS bundle from V8's compiled code, if an earlier run has saved that. Otherwise it gives
 * `save`, to be called once the bundle has done some typical work. Node's own cache needs version 22.
 */
export function runCached(path: string): { exports: unknown; save?(): void } {
  const source = readFileSync(path);
  const file = cacheFileFor(path);
  const cachedData = file === undefined ? undefined : readCode(file, source);
  const wrapped = `(function (module, require, __filename) {${source}\n})`;
  const script = new Script(wrapped, { filename: path, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, createRequire(path), path);
  if (file === undefined || script.cachedDataRejected === false) return loaded;
  return { ...loaded, save: () => writeCode(file, source, script) };
}
