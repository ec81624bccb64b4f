import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";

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
function importsAwsClient(file: string): boolean {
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

/** Whether a runner has resolved `file` from the name of one of Bento's plugins. */
export function isPluginFile(file: string): boolean {
  return /"name": "@bento\/(?:vitest|jest|playwright)"/.test(
    read(join(file, "../../package.json"))?.text ?? "",
  );
}

/** Warns of each of these global set-up or teardown files, which run without Bento, if it may call AWS. */
export function warnOfUnservedSetUp(files: readonly string[], root: string, fix: string): void {
  for (const file of files.filter(importsAwsClient)) {
    const problem = `${relative(root, file)} imports an AWS client, but runs without Bento, so it uses your own keys and endpoint.`;
    process.stderr.write(`[bento] ${problem}\n${fix}\n`);
  }
}
