import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const CLIENTS =
  /^(?:aws-sdk|aws4fetch|minio|@aws-sdk\/(?:client-(?:s3|bedrock-runtime)|lib-storage)|@aws-lite\/)/;
const ENDINGS = ["", ".ts", ".js", ".mts", ".mjs", ".cjs", "/index.ts", "/index.js"];
const MAX_FILES = 200;

function read(path: string): { path: string; text: string } | undefined {
  // TypeScript names a file by what it compiles to.
  for (const candidate of [...ENDINGS.map((ending) => path + ending), path.replace(/js$/, "ts")]) {
    try {
      return { path: candidate, text: readFileSync(candidate, "utf8") };
    } catch {
      // The next ending may be right.
    }
  }
  return undefined;
}

/** Whether a module, or one that it reaches by relative imports, imports an AWS client. Good enough for a warning. */
export function importsAwsClient(file: string): boolean {
  const paths = new Set([file]);
  for (const each of paths) {
    const { path, text } = read(each) ?? { path: each, text: "" };
    for (const [, name = ""] of text.matchAll(/\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g)) {
      if (CLIENTS.test(name)) return true;
      if (name.startsWith(".") && paths.size < MAX_FILES) paths.add(resolve(dirname(path), name));
    }
  }
  return false;
}
