// A whole suite, as a user would have it on Bento, on stubs and on the other local servers.
import { fileURLToPath } from "node:url";
import { CREDENTIALS, launch } from "../servers/launch.mjs";
import { interleave, mapValues } from "./measure.mjs";
import { CONTENT, keyOf, manifestOf } from "./objects.mjs";
import { MARK, project, split } from "./project.mjs";
import { judge, show } from "./report.mjs";
import { Bucket, clientWithBucket, put } from "./sdk.mjs";

const [FILES, TESTS, SEEDED] = [20, 10, 50];

// For all alike, so that no request for AWS's address could leave the machine if the hook failed.
const OFFLINE = {
  NODE_OPTIONS: `--require ${JSON.stringify(fileURLToPath(new URL("../../tests/support/no-network.cjs", import.meta.url)))}`,
  NETWORK_LOG: "network.log",
};

const STUBS = `
const mock = require("aws-sdk-client-mock").mockClient(sdk.S3Client);
beforeEach(() => {
  mock.reset();
  mock.on(sdk.PutObjectCommand).resolves({});
  mock.on(sdk.GetObjectCommand).resolves({ Body: { transformToString: async () => "text" } });
  mock.on(sdk.ListObjectsV2Command).resolves({ Contents: Array.from({ length: ${SEEDED} }, (_, n) => ({ Key: "items/" + n })) });
});`;

function testFile(file, { clientConfig = {}, prelude = "" }) {
  return `const sdk = require("@aws-sdk/client-s3");
const client = new sdk.S3Client(${JSON.stringify(clientConfig)});
const Bucket = "${Bucket}";
${prelude}
for (let n = 0; n < ${TESTS}; n++) test("test " + n, async () => {
  const Key = "written/${file}-" + n;
  await client.send(new sdk.PutObjectCommand({ Bucket, Key, Body: "text" }));
  const { Body } = await client.send(new sdk.GetObjectCommand({ Bucket, Key }));
  expect(await Body.transformToString()).toBe("text");
  const { Contents } = await client.send(new sdk.ListObjectsV2Command({ Bucket, Prefix: "items/" }));
  expect(Contents).toHaveLength(${SEEDED});
  ${MARK}
});`;
}

/** The other servers are started and seeded before the run, and never reset, which is to their advantage. */
async function onServer(name) {
  const server = await launch(name);
  const client = await clientWithBucket(server);
  for (let n = 0; n < SEEDED; n++) await put(client, keyOf(n), CONTENT);
  return {
    clientConfig: {
      endpoint: server.endpoint,
      region: "us-east-1",
      credentials: CREDENTIALS,
      forcePathStyle: true,
    },
  };
}

/** `configFor` gives the runner's config files, with Bento's plugin or without. */
export async function judgeSuite(runner, configFor, command) {
  const seed = manifestOf(Bucket, SEEDED);
  const suite = ({ options, ...setting }) => {
    const files = Array.from({ length: FILES }, (_, n) => [`${n}.test.js`, testFile(n, setting)]);
    const bento = options && { "bento.config.json": JSON.stringify({ seed, ...options }) };
    const run = project(
      { ...configFor(options !== undefined), ...bento, ...Object.fromEntries(files) },
      command,
      OFFLINE,
    );
    return async () => {
      const result = await run();
      // This throws unless every test ran.
      split(result, FILES * TESTS);
      return result.whole;
    };
  };
  const ms = await interleave(
    {
      stubs: suite({ prelude: STUBS }),
      Bento: suite({ options: {} }),
      "Bento, urls: aws": suite({ options: { urls: "aws" } }),
      fauxqs: suite(await onServer("fauxqs")),
      s3rver: suite(await onServer("s3rver")),
    },
    { rounds: 5 },
  );
  judge(`a ${runner} suite, over stubs`, ms.Bento / ms.stubs, "×", { atMost: 1.2 });
  judge("the same with urls: aws", ms["Bento, urls: aws"] / ms.stubs, "×", { atMost: 1.2 });
  show(
    "over stubs",
    mapValues(ms, (each) => each / ms.stubs),
  );
  show("ms", ms);
}
