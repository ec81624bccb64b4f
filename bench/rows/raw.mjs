// The SDK's own signed requests for a put and a get of 1 KiB, replayed with node:http on kept-alive connections.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { GetObjectCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { can, EVERY_SERVER, launchAll } from "../servers/launch.mjs";
import { interleave, mapValues, time } from "../support/measure.mjs";
import { inParallel, recorded, send } from "../support/raw.mjs";
import { judge, show } from "../support/report.mjs";
import { Bucket, clientWithBucket, mayComeShort } from "../support/sdk.mjs";

const CONNECTIONS = 8;
const KEYS = 100;
const body = randomBytes(1024);

/** Proves that the figure is that of a server which checks signatures, payload hashes and checksums. */
async function expectRefusals(server, { options }) {
  const moved = { ...options, path: options.path.replace("small", "other") };
  await assert.rejects(send({ options: moved, body }), /SignatureDoesNotMatch/);
  await assert.rejects(send({ options, body: randomBytes(1024) }), /XAmzContentSHA256Mismatch/);
  const wrong = new PutObjectCommand({ Bucket, Key: "wrong", Body: body, ChecksumCRC32: "AAAAAA==" });
  await assert.rejects(send(await recorded(server, wrong)), /BadDigest/);
}

const contenders = await launchAll(EVERY_SERVER, async (server) => {
  if (server.name === "bare") await can(server, body);
  await clientWithBucket(server);
  const requests = [];
  for (let n = 0; n < KEYS; n++) {
    const Key = `small/${n}`;
    requests.push({
      put: await recorded(server, new PutObjectCommand({ Bucket, Key, Body: body })),
      get: await recorded(server, new GetObjectCommand({ Bucket, Key })),
    });
  }
  if (server.name === "bento") await expectRefusals(server, requests[0].put);

  const pair = async (n) => {
    await send(requests[n % KEYS].put);
    assert.ok(body.equals(await send(requests[n % KEYS].get)) || mayComeShort(server));
  };
  const pairs = server.name === "s3rver" ? 200 : 1500;
  return async () => (2 * pairs * 1000) / (await time(() => inParallel(CONNECTIONS, pairs, pair)));
});
const rates = await interleave(contenders, { rounds: 20, warmUp: 4 });

judge("raw put and get of 1 KiB, rate over fauxqs's", rates.bento / rates.fauxqs, "×", { atLeast: 1 });
show("requests a second", rates);
show(
  "of bare",
  mapValues(rates, (each) => each / rates.bare),
);
