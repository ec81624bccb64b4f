import { join } from "node:path";
import { GetObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { expect, test } from "vitest";
import { emptyFolder, writeFiles } from "../../../../tests/support/project.js";
import { openFile, stubEnv } from "./support.js";

const NO_PROXIES = Object.fromEntries(
  ["http_proxy", "https_proxy", "all_proxy", "no_proxy"].flatMap((name) => [
    [name, undefined],
    [name.toUpperCase(), undefined],
  ]),
);

test("sets the variables, keeps a region, and puts everything back", async () => {
  stubEnv({ ...NO_PROXIES, AWS_PROFILE: "work", AWS_SESSION_TOKEN: "token", AWS_REGION: "eu-west-2" });
  const before = { ...process.env };
  const { s3, uninstall } = await openFile();
  expect({ ...process.env }).toEqual({
    ...before,
    AWS_ENDPOINT_URL_S3: s3.endpoint,
    AWS_ENDPOINT_URL_S3VECTORS: s3.endpoint,
    AWS_ENDPOINT_URL_BEDROCK_RUNTIME: s3.endpoint,
    AWS_ENDPOINT_URL_BEDROCK_AGENT_RUNTIME: s3.endpoint,
    AWS_ACCESS_KEY_ID: "BENTOACCESSKEY",
    AWS_SECRET_ACCESS_KEY: "bento-secret-access-key",
    AWS_BEARER_TOKEN_BEDROCK: "bento-secret-access-key",
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_PROFILE: "",
    AWS_SESSION_TOKEN: "",
    AWS_IGNORE_CONFIGURED_ENDPOINT_URLS: "false",
    AWS_DEFAULT_REGION: "eu-west-2",
    AWS_USE_FIPS_ENDPOINT: "false",
    AWS_USE_DUALSTACK_ENDPOINT: "false",
    NODE_OPTIONS: expect.stringMatching(/--require ".*hook\.js"$/),
    BENTO_HOOK: expect.stringContaining(s3.endpoint),
  });
  expect(s3.clientConfig.region).toBe("eu-west-2");
  uninstall();
  expect({ ...process.env }).toEqual(before);
});

test("keeps an endpoint that the user gave Bedrock's agent runtime", async () => {
  stubEnv({ AWS_ENDPOINT_URL_BEDROCK_AGENT_RUNTIME: "http://127.0.0.1:1" });
  await openFile();
  expect(process.env.AWS_ENDPOINT_URL_BEDROCK_AGENT_RUNTIME).toBe("http://127.0.0.1:1");
});

test("env adds the app's own variables and spares others, and services narrows the rest", async () => {
  stubEnv({
    AWS_PROFILE: "work",
    AWS_BEARER_TOKEN_BEDROCK: "own",
    AWS_ENDPOINT_URL_BEDROCK_RUNTIME: undefined,
  });
  const { s3 } = await openFile({
    env: { S3_ENDPOINT: "{endpoint}", MINIO_ADDRESS: "{host}:{port}", KEPT: "{json}", AWS_PROFILE: null },
    services: ["s3", "s3vectors"],
  });
  expect({ ...process.env }).toMatchObject({
    S3_ENDPOINT: s3.endpoint,
    MINIO_ADDRESS: new URL(s3.endpoint).host,
    KEPT: "{json}",
    AWS_PROFILE: "work",
    AWS_BEARER_TOKEN_BEDROCK: "own",
  });
  expect(process.env.AWS_ENDPOINT_URL_BEDROCK_RUNTIME).toBeUndefined();
});

test.for([
  [{ HTTP_PROXY: "http://127.0.0.1:1" }, "127.0.0.1"],
  [{ https_proxy: "http://127.0.0.1:1", NO_PROXY: ".corp.example" }, ".corp.example,127.0.0.1"],
  [{ HTTP_PROXY: "http://127.0.0.1:1", no_proxy: "*" }, "*"],
  [{}, undefined],
])("with %j, programs skip the proxy for %s", async ([variables, expected]) => {
  stubEnv({ ...NO_PROXIES, ...variables });
  await openFile();
  expect([process.env.NO_PROXY, process.env.no_proxy]).toEqual([expected, expected]);
});

test("the user's own AWS config cannot lead a client astray", async () => {
  const root = emptyFolder();
  const settings =
    "use_fips_endpoint = true\nuse_dualstack_endpoint = true\nendpoint_url = http://127.0.0.1:1";
  writeFiles(root, { config: `[default]\n${settings}\n` });
  stubEnv({ AWS_CONFIG_FILE: join(root, "config"), AWS_REGION: "eu-west-2" });
  const origin = async (options) => {
    const { s3, uninstall } = await openFile(options);
    // Presigning shows where a client would go, and sends nothing.
    const url = await getSignedUrl(new S3Client({}), new GetObjectCommand({ Bucket: "files", Key: "a" }));
    uninstall();
    return new URL(url).origin.replace(s3.endpoint, "Bento's");
  };
  expect(await origin({})).toBe("Bento's");
  expect(await origin({ urls: "aws" })).toBe("https://files.s3.eu-west-2.amazonaws.com");
});

test("urls: aws is refused without the guard", async () => {
  await expect(openFile({ urls: "aws", guard: false })).rejects.toThrow(
    `[bento] urls: "aws" needs the guard, since that is what serves AWS's addresses. Remove guard: false, or the urls option.`,
  );
});

test("env: false sets nothing, but the handle still has the variables", async () => {
  const before = { ...process.env };
  const { s3 } = await openFile({ env: false });
  expect({ ...process.env }).toEqual(before);
  expect(s3.env.AWS_ENDPOINT_URL_S3).toBe(s3.endpoint);
});

test("the user's embedder sees the environment as it was, and may take longer than a hang", async () => {
  stubEnv({ AWS_PROFILE: "work", BENTO_HANG_TIMEOUT: "4000", BENTO_RECORD: "1" });
  const root = emptyFolder();
  writeFiles(root, {
    "embed.mjs": `export default async () => {
      await new Promise((resolve) => setTimeout(resolve, 4500));
      return [process.env.AWS_PROFILE === "work" ? [1, 0] : [0, 1]];
    };`,
  });
  await openFile();
  expect(process.env.AWS_PROFILE).toBe("");
  const { s3 } = await openFile({ embed: "embed.mjs" }, {}, root);
  expect(s3.embed("shark", { dimension: 2 })).toEqual([1, 0]);
});
