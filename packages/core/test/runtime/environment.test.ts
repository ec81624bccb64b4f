import { expect, test } from "vitest";
import { emptyFolder, writeFiles } from "../../../../tests/support/project.js";
import { openFile, stubEnv } from "./support.js";

test("sets the variables, keeps a region, and puts everything back", async () => {
  stubEnv({ AWS_PROFILE: "work", AWS_SESSION_TOKEN: "token", AWS_REGION: "eu-west-2" });
  const before = { ...process.env };
  const { s3, uninstall } = await openFile();
  expect({ ...process.env }).toEqual({
    ...before,
    AWS_ENDPOINT_URL_S3: s3.endpoint,
    AWS_ENDPOINT_URL_S3VECTORS: s3.endpoint,
    AWS_ENDPOINT_URL_BEDROCK_RUNTIME: s3.endpoint,
    AWS_ACCESS_KEY_ID: "BENTOACCESSKEY",
    AWS_SECRET_ACCESS_KEY: "bento-secret-access-key",
    AWS_BEARER_TOKEN_BEDROCK: "bento-secret-access-key",
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_PROFILE: "",
    AWS_SESSION_TOKEN: "",
    AWS_IGNORE_CONFIGURED_ENDPOINT_URLS: "false",
  });
  expect(s3.clientConfig.region).toBe("eu-west-2");
  uninstall();
  expect({ ...process.env }).toEqual(before);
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
