import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ListBucketsCommand } from "@aws-sdk/client-s3";
import { afterAll, beforeAll, expect, test } from "vitest";
import { emptyFolder } from "../../../../tests/support/project.js";
import { BentoError, createEngine, startServer } from "../../dist/index.mjs";

let server;
let s3;

beforeAll(async () => {
  server = await startServer({ seed: { buckets: { files: {} } } });
  s3 = server.s3;
  s3.bucket("files").write("a.txt", "not JSON");
  for (const bucket of ["one", "two"]) s3.createIndex(`${bucket}/docs`, { dimension: 2 });
});
afterAll(() => server.stop());

async function codeOf(call) {
  try {
    await call();
  } catch (error) {
    expect(error).toBeInstanceOf(BentoError);
    return error.code;
  }
}

test("an error from the server's thread keeps its code", () => {
  expect(() => s3.sql("SELEC 1")).toThrow(expect.objectContaining({ code: "BadSql" }));
});

test.each([
  ["NoSuchBucket", () => s3.bucket("absent").list()],
  ["BadArgument", () => s3.bucket("files").list({ prefx: "a" })],
  ["BadArgument", () => s3.clock.advance("soon")],
  ["BadFixture", () => s3.seed("absent.yaml")],
  ["BadOption", () => startServer({ regin: "eu-west-1" })],
  ["BodyUnreadable", () => s3.bucket("files").json("a.txt")],
  ["NameAmbiguous", () => s3.index("docs").count()],
  ["NameNotFound", () => s3.index("one/docs").similarTo("absent")],
  ["NameNotFound", () => s3.stack().outputs],
  ["TooFewVectors", () => s3.index("one/docs").clusters({ k: 2 })],
])("%s: %s", async (code, call) => {
  expect(await codeOf(call)).toBe(code);
});

test("ServerStopped", async () => {
  const stopped = await startServer();
  await stopped.s3.client.send(new ListBucketsCommand({}));
  await stopped.stop();
  expect(await codeOf(() => stopped.s3.bucket("files").list())).toBe("ServerStopped");
});

test("DataFolderLocked, then NewerFormat", async () => {
  const dataDir = join(emptyFolder(), "data");
  const engine = await createEngine({ dataDir });
  expect(await codeOf(() => createEngine({ dataDir }))).toBe("DataFolderLocked");
  await engine.stop();
  const format = join(dataDir, "bento-format.json");
  writeFileSync(format, JSON.stringify({ format: 99 }));
  expect(await codeOf(() => createEngine({ dataDir }))).toBe("NewerFormat");
});

test("the stack starts at the call that failed, not in the helper that gives the code", () => {
  expect(() => s3.bucket("files").list({ prefx: "a" })).toThrow(
    expect.objectContaining({ stack: expect.not.stringContaining("at bentoError") }),
  );
});
