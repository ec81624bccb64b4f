import { createHash, randomBytes } from "node:crypto";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { FileMd5 } from "./file-md5.js";

const folder = mkdtempSync(join(tmpdir(), "file-md5-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("hashes files that grow side by side", async () => {
  const files = ["a", "b"].map((name) => ({ path: join(folder, name), md5: new FileMd5(), chunks: [] }));
  for (let round = 1; round <= 3; round++) {
    for (const { path, md5, chunks } of files) {
      chunks.push(randomBytes(300_000));
      appendFileSync(path, chunks.at(-1));
      md5.written(path, round * 300_000);
    }
  }
  expect(await Promise.all(files.map(({ md5 }) => md5.end(900_000)))).toEqual(
    files.map(({ chunks }) => createHash("md5").update(Buffer.concat(chunks)).digest("base64")),
  );
});

test("gives no digest for a file that is missing or short", async () => {
  appendFileSync(join(folder, "short"), "12345");
  for (const name of ["missing", "short"]) {
    const md5 = new FileMd5();
    md5.written(join(folder, name), 10);
    expect(await md5.end(10)).toBeUndefined();
  }
});
