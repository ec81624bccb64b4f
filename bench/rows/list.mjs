// The second page of 1,000 keys, through the AWS SDK.
import assert from "node:assert/strict";
import { join } from "node:path";
import { ListObjectsV2Command, PutObjectCommand } from "@aws-sdk/client-s3";
import { can, launch } from "../servers/launch.mjs";
import { interleave, mapValues, time } from "../support/measure.mjs";
import { CONTENT, keyOf, manifestOf } from "../support/objects.mjs";
import { inParallel, recorded, send } from "../support/raw.mjs";
import { judge, show } from "../support/report.mjs";
import { scratchFolder } from "../support/scratch.mjs";
import { Bucket, clientOf, clientWithBucket } from "../support/sdk.mjs";

const KEYS = 10_000;

async function seededBento(count) {
  const folder = scratchFolder({ "seed.json": JSON.stringify(manifestOf(Bucket, count)) });
  return launch("bento", { seed: join(folder, "seed.json") });
}

async function filledPeer(name) {
  const server = await launch(name);
  await clientWithBucket(server);
  await inParallel(8, KEYS, async (n) => {
    await send(await recorded(server, new PutObjectCommand({ Bucket, Key: keyOf(n), Body: CONTENT })));
  });
  return server;
}

async function secondPage(server) {
  const first = await clientOf(server).send(new ListObjectsV2Command({ Bucket }));
  return new ListObjectsV2Command({ Bucket, ContinuationToken: first.NextContinuationToken });
}

async function bareWithPageOf(source) {
  const server = await launch("bare");
  await can(server, await send(await recorded(source, await secondPage(source))));
  return server;
}

const servers = {
  bento: await seededBento(KEYS),
  "bento at 100,000": await seededBento(100_000),
  fauxqs: await filledPeer("fauxqs"),
  s3rver: await filledPeer("s3rver"),
};
// Like S3, Bento lists each key's checksum algorithm and type. The peers do not, so their pages parse sooner.
servers.bare = await bareWithPageOf(servers.bento);
servers["bare with fauxqs's page"] = await bareWithPageOf(servers.fauxqs);

const contenders = {};
for (const [name, server] of Object.entries(servers)) {
  const client = clientOf(server);
  const { input } = await secondPage(server);
  const list = async () => {
    const { Contents } = await client.send(new ListObjectsV2Command(input));
    assert.deepEqual([Contents.length, Contents[0].Key, Contents[999].Key], [1000, keyOf(1000), keyOf(1999)]);
  };
  contenders[name] = () => time(list, name === "s3rver" ? 1 : 8);
}
const ms = await interleave(contenders, { rounds: 18, warmUp: 3 });

const target = { atMost: 1.3 };
judge("list page at 10,000 keys, over bare with the same page", ms.bento / ms.bare, "×", target);
judge("list page at 100,000 keys, likewise", ms["bento at 100,000"] / ms.bare, "×", target);
show("ms a page", ms);
show(
  "times bare with fauxqs's page",
  mapValues(ms, (each) => each / ms["bare with fauxqs's page"]),
);
