// From spawning a process to its server's answers to a first CreateBucket, put and get, so that
// nothing which a server loads late goes uncounted.
import assert from "node:assert/strict";
import { CreateBucketCommand, GetObjectCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { launch } from "../servers/launch.mjs";
import { interleave } from "../support/measure.mjs";
import { recorded, send } from "../support/raw.mjs";
import { judge, show } from "../support/report.mjs";
import { Bucket } from "../support/sdk.mjs";

// Signed beforehand, for a Host header that does not depend on the port.
const anywhere = { endpoint: "http://127.0.0.1" };
const create = await recorded(anywhere, new CreateBucketCommand({ Bucket }));
const put = await recorded(anywhere, new PutObjectCommand({ Bucket, Key: "first", Body: "Hello" }));
const get = await recorded(anywhere, new GetObjectCommand({ Bucket, Key: "first" }));

async function coldStart(name, settings) {
  const start = performance.now();
  const server = await launch(name, settings);
  const { port } = new URL(server.endpoint);
  let reply;
  for (const { options, body } of [create, put, get])
    reply = await send({ options: { ...options, port }, body });
  const ms = performance.now() - start;
  assert.equal(String(reply), name === "bare" ? "" : "Hello");
  await server.stop();
  return ms;
}

const ms = await interleave(
  {
    bare: () => coldStart("bare"),
    bento: () => coldStart("bento"),
    fauxqs: () => coldStart("fauxqs"),
    s3rver: () => coldStart("s3rver"),
    "bare with no Worker": () => coldStart("bare", { inMainThread: true }),
  },
  { rounds: 15 },
);

const bestPeer = Math.min(ms.fauxqs, ms.s3rver) - ms.bare;
judge("cold start, over bare", ms.bento - ms.bare, " ms", { atMost: bestPeer / 2 });
show("ms", ms);
