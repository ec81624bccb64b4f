// A put and a get of 1 KiB through the AWS SDK, one request at a time.
import { randomBytes } from "node:crypto";
import { can, EVERY_SERVER, launch, launchAll } from "../servers/launch.mjs";
import { interleave, mapValues, time } from "../support/measure.mjs";
import { judge, show } from "../support/report.mjs";
import { checksumOf, clientWithBucket, get, mayComeShort, put } from "../support/sdk.mjs";

const PAIRS = 100;
const body = randomBytes(1024);

async function contender(server, cannedHeaders) {
  if (server.name === "bare") await can(server, body, cannedHeaders);
  const client = await clientWithBucket(server);
  return () =>
    time(async (n) => {
      await put(client, `small/${n}`, body);
      await get(client, `small/${n}`, body, mayComeShort(server));
    }, PAIRS);
}

const contenders = await launchAll(EVERY_SERVER, contender);
// Like S3, Bento sends the object's checksum, which the SDK then verifies.
contenders["bare with a checksum"] = await contender(await launch("bare"), checksumOf(body));
const ms = await interleave(contenders, { rounds: 28, warmUp: 12 });

judge("SDK put and get of 1 KiB, time over fauxqs's", ms.bento / ms.fauxqs, "×", { atMost: 1 });
show("ms a pair", ms);
show(
  "times bare",
  mapValues(ms, (each) => each / ms.bare),
);
