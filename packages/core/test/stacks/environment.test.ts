import { join } from "node:path";
import { CreateBucketCommand } from "@aws-sdk/client-s3";
import { createEngine, startServer } from "@bento/core";
import { describe, expect, test } from "vitest";
import { defaultOptions } from "../../src/api/defaults.js";
import { hookSettingsFor } from "../../src/testing/environment/hook-variables.js";
import { variablesFor } from "../../src/testing/environment/variables.js";
import { startLocal } from "../support/local.js";
import { folderWith } from "./support.js";

describe("STS is redirected", () => {
  const endpoint = "http://127.0.0.1:9000";
  const other = "http://127.0.0.1:4566";
  const connection = {
    endpoint,
    region: "us-east-1",
    credentials: { accessKeyId: "a", secretAccessKey: "b" },
  };
  const noConfig = { AWS_CONFIG_FILE: "absent" };
  const optionsWith = (more) => ({ ...defaultOptions("."), ...more });
  const stsUnder = (environment, options) =>
    variablesFor(optionsWith(options), connection, { ...noConfig, ...environment }).AWS_ENDPOINT_URL_STS;

  test("only where the user has set no endpoint that covers it", () => {
    const inherited = variablesFor(optionsWith(), { ...connection, endpoint: other }, noConfig);
    expect([stsUnder({}), stsUnder({ AWS_ENDPOINT_URL_SQS: other }), stsUnder(inherited)]).toEqual([
      endpoint,
      endpoint,
      endpoint,
    ]);
    const config = join(folderWith({ config: `[default]\nendpoint_url = ${other}` }), "config");
    expect([
      stsUnder({ AWS_ENDPOINT_URL: other }),
      stsUnder({ AWS_ENDPOINT_URL_STS: other, AWS_ENDPOINT_URL_S3: other }),
      stsUnder({ AWS_CONFIG_FILE: config }),
      stsUnder({}, { env: { AWS_ENDPOINT_URL: other } }),
      stsUnder({}, { services: ["s3"] }),
    ]).toEqual(Array(5).fill(undefined));
  });

  test("to the user's shared endpoint, when urls: aws sets that aside", () => {
    const settings = hookSettingsFor(optionsWith({ urls: "aws" }), connection, {
      ...noConfig,
      AWS_ENDPOINT_URL: other,
    });
    expect(settings.withHook).toMatchObject({ AWS_ENDPOINT_URL: "", AWS_ENDPOINT_URL_STS: other });
    expect(settings.services).not.toContain("sts");
  });
});

describe("the actAs option", () => {
  const seed = join(import.meta.dirname, "library.yaml");

  test("sets the function's variables, under those of the env option", async () => {
    await using server = await startServer({
      config: false,
      seed,
      actAs: "Reader",
      env: { LEVEL: "silent", STAGE: null },
    });
    expect(server.env).toMatchObject({ SCANS: server.s3.stack().outputs.BucketName, LEVEL: "silent" });
    expect(server.env).not.toHaveProperty("STAGE");
    expect(Object.keys(server.clientConfig).sort()).toEqual([
      "credentials",
      "endpoint",
      "forcePathStyle",
      "region",
    ]);
  });

  test("takes a policy", async () => {
    const { s3 } = await startLocal({
      actAs: { Statement: { Effect: "Allow", Action: "s3:Get*", Resource: "*" } },
    });
    await expect(s3.send(new CreateBucketCommand({ Bucket: "files" }))).rejects.toThrow("s3:CreateBucket");
  });

  test.for([
    [{ actAs: "Reader" }, 'no stack is seeded by then.\nAdd the stack of "Reader" to the option "seed"'],
    [
      { seed, actAs: "Raeder" },
      'Cannot use the option "actAs". The stack "library" has no function or role "Raeder". Did you mean "Reader"?',
    ],
    [{ seed, actAs: "Reader", auth: false }, "actAs has no effect with auth: false"],
  ])("is checked at the start: %#", async ([options, message]) => {
    await expect(createEngine({ config: false, ...options })).rejects.toThrow(message);
  });
});
