import { expect, test } from "vitest";
import { at, outcome, start, uploadParts } from "./support.js";

const times = (count, work) => Array.from({ length: count }, (_, i) => work(i));

async function inTurn(count, work) {
  const results = [];
  for (let i = 0; i < count; i++) results.push(await work(i));
  return results;
}

test("of racing conditional writes one wins, and the rest get 409 or 412", async () => {
  const { put } = await start({ chaos: 7 });
  const write = () => outcome(put("lock", "mine", { IfNoneMatch: "*" }));
  // With their connections open, the writes arrive together however slow the machine is.
  await Promise.all(times(16, (i) => put(`warm-${i}`)));
  const outcomes = await Promise.all(times(16, write));
  expect(outcomes.filter((each) => each === "200")).toHaveLength(1);
  expect(new Set(outcomes)).toEqual(
    new Set(["200", "409 ConditionalRequestConflict", "412 PreconditionFailed"]),
  );
  // A write that races with none never conflicts.
  expect(new Set(await inTurn(5, write))).toEqual(new Set(["412 PreconditionFailed"]));
});

test("a copy sometimes fails inside a 200 and has no effect, the same way for one seed", async () => {
  const run = async (chaos) => {
    const { raw, put, app } = await start({ chaos, auth: false });
    await put("a");
    const headers = { "x-amz-copy-source": "files/a" };
    const outcomes = await inTurn(12, async (i) => (await raw("PUT", `/files/${i}`, { headers })).outcome);
    const stored = await inTurn(12, (i) => outcome(app.headObject(at(String(i)))));
    expect(stored).toEqual(outcomes.map((each) => (each === "200" ? "200" : "404 NotFound")));
    return outcomes;
  };
  const outcomes = await run(7);
  expect(new Set(outcomes)).toEqual(new Set(["200", "200 InternalError"]));
  expect(await run(7)).toEqual(outcomes);
  expect(new Set(await run(undefined))).toEqual(new Set(["200"]));
});

test("a client that retries is never failed twice", async () => {
  const { raw, put } = await start({ chaos: 7, auth: false });
  await put("a");
  const outcomes = await inTurn(30, () =>
    raw("PUT", "/files/b", { headers: { "x-amz-copy-source": "files/a" } }),
  );
  expect(outcomes.filter(({ outcome }) => outcome !== "200")).toHaveLength(1);
});

test("the SDK's retry gets through, and a write made during an upload sometimes stays", async () => {
  const { app, put, text } = await start({ chaos: 7, client: { maxAttempts: 2 } });
  const bodies = await inTurn(8, async () => {
    const upload = await uploadParts(app, "a", ["upload"]);
    await put("a", "put");
    await app.completeMultipartUpload(upload);
    return text("a");
  });
  expect(new Set(bodies)).toEqual(new Set(["upload", "put"]));
});

test("s3.fail sends an error inside a 200, and a conflict", async () => {
  const { app, put, raw, engine, keys } = await start({ auth: false });
  const fail = (options) => engine.command("fail", { id: "rule", options });
  await put("a");
  await fail({ operation: "CopyObject", error: "SlowDown", status: 200 });
  const headers = { "x-amz-copy-source": "files/a" };
  expect((await raw("PUT", "/files/b", { headers })).outcome).toBe("200 SlowDown");
  await expect(app.copyObject(at("b", { CopySource: "files/a" }))).rejects.toMatchObject({
    name: "SlowDown",
  });
  await fail({ operation: "PutObject", error: "ConditionalRequestConflict" });
  expect(await outcome(put("b", "", { IfNoneMatch: "*" }))).toBe("409 ConditionalRequestConflict");
  expect(await keys()).toEqual(["a"]);
  await expect(async () => fail({ operation: "PutObject", error: "SlowDown", status: 200 })).rejects.toThrow(
    `s3.fail() takes "status" only as 200, with one of S3's errors and an operation that AWS can fail inside a 200: CopyObject, UploadPartCopy, CompleteMultipartUpload.`,
  );
});
