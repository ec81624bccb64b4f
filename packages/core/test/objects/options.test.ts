import { Agent } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { s3Service } from "../../src/s3/service.js";
import { Table } from "../../src/store/table.js";
import { collectSamples } from "../steady/fuzz/samples.js";
import { send, toWire } from "../steady/fuzz/send.js";
import { startLocal } from "../support/local.js";
import { operations } from "./sdk-model.js";
import { at, outcome, start, uploadParts } from "./support.js";

const ODD = "oddity";
const VALUES = [ODD, "true", "1", "*", "bytes=0-0", "ENABLED", new Date(0).toUTCString()];

/** Options whose effect cannot be seen from here. */
const NO_EFFECT = [
  // The one account owns every bucket, and an owner is never the requester who pays.
  /\.RequestPayer$/,
  // HTTP's own, which `toWire` always sets right.
  /\.ContentLength$/,
  // It shows only with a destination that would be refused, as in targets.test.ts.
  /\.SkipDestinationValidation$/,
];

test("every header and parameter that the SDK has for an operation is honoured or refused", async () => {
  const { engine, endpoint, config } = await startLocal();
  const samples = await collectSamples(config);
  const scope = engine.scopes.resolve();
  const filled = scope.snapshot();
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());

  /** What a request leads to, without the ids and times that differ each time. */
  async function effectOf(request) {
    const before = scope.store.fork();
    const wire = toWire(request, new URL(endpoint).host, config.credentials.accessKeyId);
    const { status, headers, bytes } = await send(endpoint, agent, wire);
    const changes = JSON.stringify(
      [...Table.all.values()].flatMap((table) => table.diff(before, scope.store)),
    );
    before.release();
    scope.restore(filled);
    const echoes = `${Object.values(headers)}${bytes}${changes}`.includes(ODD);
    return JSON.stringify([
      status,
      Object.keys(headers).sort(),
      bytes.length,
      changes.match(/"\w+":/g),
      echoes,
    ]);
  }

  async function matters(name, { httpHeader, httpQuery }) {
    for (const sample of samples.filter((each) => each.service === "s3" && each.name === name)) {
      const usual = await effectOf(sample);
      for (const value of [...VALUES, new Date().toUTCString()]) {
        const changed = httpHeader
          ? { headers: { ...sample.headers, [httpHeader.toLowerCase()]: value } }
          : { query: [...sample.query.filter(([other]) => other !== httpQuery), [httpQuery, value]] };
        if ((await effectOf({ ...sample, ...changed })) !== usual) return true;
      }
    }
    return false;
  }

  const ignored = [];
  for (const { name, members } of operations.filter(({ name }) => s3Service.operations().includes(name))) {
    for (const option of members.filter(({ httpHeader, httpQuery }) => httpHeader ?? httpQuery))
      if (!(await matters(name, option))) ignored.push(`${name}.${option.member}`);
  }
  expect(ignored.filter((option) => !NO_EFFECT.some((pattern) => pattern.test(option)))).toEqual([]);
  expect(NO_EFFECT.filter((pattern) => !ignored.some((option) => pattern.test(option)))).toEqual([]);
});

test("a value that cannot be honoured is refused", async () => {
  const { app, put } = await start();
  const upload = await uploadParts(app, "a", ["part"]);
  upload.MultipartUpload.Parts[0].ChecksumXXHASH3 = "AAAAAAAAAAA=";
  const CopySource = "arn:aws:s3:us-east-1:123456789012:accesspoint/files/object/a";
  expect(await outcome(app.completeMultipartUpload(upload))).toBe("501 NotImplemented");
  expect(await outcome(app.copyObject(at("b", { CopySource })))).toBe("501 NotImplemented");
  expect(await outcome(app.listBuckets({ BucketRegion: "nowhere" }))).toBe("400 InvalidArgument");
  expect(await outcome(put("a", "x", { SSEKMSEncryptionContext: btoa("{}") }))).toBe("400 InvalidArgument");
  expect(await outcome(put("a", "x", { WebsiteRedirectLocation: "/".repeat(2049) }))).toBe(
    "400 InvalidRedirectLocation",
  );
});
