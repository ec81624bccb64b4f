// A put and a get of 64 MiB through the AWS SDK. fauxqs is left out: it returns an error for a body over 11
// MiB.
import { randomBytes } from "node:crypto";
import { can, launch } from "../servers/launch.mjs";
import { interleave, mapValues, time } from "../support/measure.mjs";
import { judge, MiB, show } from "../support/report.mjs";
import { checksumOf, clientWithBucket, get, mayComeShort, put } from "../support/sdk.mjs";

const servers = {
  bare: await launch("bare"),
  // Like S3, Bento sends the object's checksum, which the SDK then verifies. s3rver sends none.
  "bare with a checksum": await launch("bare"),
  bento: await launch("bento"),
  s3rver: await launch("s3rver"),
};
const body = randomBytes(64 * MiB);
await can(servers.bare, body);
await can(servers["bare with a checksum"], body, checksumOf(body));

const contenders = {};
for (const [name, server] of Object.entries(servers)) {
  const client = await clientWithBucket(server);
  contenders[name] = async () => {
    const ms = { put: await time(() => put(client, "large", body)) };
    ms.get = await time(() => get(client, "large", body, mayComeShort(server)));
    return { ...ms, both: ms.put + ms.get };
  };
}
const ms = await interleave(contenders, { rounds: 12, warmUp: 2 });

judge("SDK put and get of 64 MiB, over bare", ms.bento.both / ms.bare.both, "×", { atMost: 1.4 });
for (const part of ["put", "get", "both"]) {
  show(
    `ms, ${part}`,
    mapValues(ms, (each) => each[part]),
  );
}
