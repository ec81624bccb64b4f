import { buffer } from "node:stream/consumers";
import * as bedrock from "@aws-sdk/client-bedrock-runtime";
import * as s3 from "@aws-sdk/client-s3";
import * as s3vectors from "@aws-sdk/client-s3vectors";
import { Bucket, bedrockInputs, s3Inputs, vectorInputs } from "./inputs.js";

const QUIET = { debug() {}, info() {}, warn() {}, error() {} };

/**
 * Fills the server, and gives a request for each input of each operation that the SDKs have:
 * `{ name, service, method, path, query, headers, body }`, or with a `form` in place of the body.
 */
export async function collectSamples(config) {
  const clients = [new s3.S3(config), new s3vectors.S3Vectors(config)];
  const [forS3, forVectors] = [await s3Inputs(clients[0]), await vectorInputs(clients[1])];
  for (const client of clients) client.destroy();
  return [
    ...(await serialise("s3", s3, s3.S3Client, config, forS3)),
    ...(await serialise("s3vectors", s3vectors, s3vectors.S3VectorsClient, config, forVectors)),
    ...(await serialise("bedrock", bedrock, bedrock.BedrockRuntimeClient, config, bedrockInputs())),
    ...beyondTheSdks(),
  ];
}

async function serialise(service, sdk, Client, config, { inputs, other }) {
  let caught;
  const handle = async ({ method, path, query, headers, body }) => {
    const { authorization, "x-amz-date": _, "transfer-encoding": __, expect, ...kept } = headers;
    const pairs = Object.entries(query).flatMap(([name, all]) =>
      [all].flat().map((one) => [name, one ?? ""]),
    );
    const bytes = body?.pipe
      ? await buffer(body)
      : Buffer.from(body instanceof Uint8Array ? [...body] : (body ?? ""));
    caught = { service, method, path, query: pairs, headers: lowerCased(kept), body: bytes };
    throw new Error("Caught before it was sent.");
  };
  const client = new Client({
    ...config,
    disableHostPrefix: true,
    logger: QUIET,
    requestHandler: { handle },
  });
  const samples = [];
  for (const exported of Object.keys(sdk)) {
    const name = /^([A-Z]\w+)Command$/.exec(exported)?.[1];
    // The last has no request to catch until its stream of events begins.
    if (!name || name === "InvokeModelWithBidirectionalStream") continue;
    for (const input of inputs[name] ?? [other(name)]) {
      caught = undefined;
      await client.send(new sdk[exported](input)).catch((error) => caught ?? Promise.reject(error));
      samples.push({ name, ...caught });
    }
  }
  return samples;
}

function lowerCased(headers) {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
}

function beyondTheSdks() {
  const blank = { service: "s3", method: "POST", query: [], headers: {}, body: Buffer.alloc(0) };
  const fields = [
    ["key", "up/$".concat("{filename}")],
    ["Content-Type", "image/png"],
    ["x-amz-meta-owner", "fox"],
    ["success_action_status", "201"],
    ["tagging", "<Tagging><TagSet><Tag><Key>a</Key><Value>b</Value></Tag></TagSet></Tagging>"],
  ];
  const form = (...more) => {
    const names = [...fields, ...more].map(([name]) => name);
    const free = [...names, "x-amz-algorithm", "x-amz-credential", "x-amz-date"];
    const conditions = [
      { bucket: Bucket },
      ["content-length-range", 1, 100],
      ...free.map((name) => ["starts-with", `$${name}`, ""]),
    ];
    return {
      fields: [...fields, ...more],
      policy: JSON.stringify({ expiration: "2100-01-01T00:00:00Z", conditions }),
    };
  };
  const post = { ...blank, name: "PostObject", path: `/${Bucket}` };
  const preflight = {
    origin: "https://app.example.com",
    "access-control-request-method": "PUT",
  };
  const embedding = { model: "m", input: ["a shark"], dimensions: 8, encoding_format: "base64" };
  const vectorBucketName = "media";
  const json = (service, name, input, path = `/${name}`) => ({
    ...blank,
    service,
    name,
    path,
    body: Buffer.from(JSON.stringify(input)),
  });
  const role = { RoleArn: "arn:aws:iam::123456789012:role/reader", RoleSessionName: "fuzz" };
  const sts = (name, input) => ({
    ...blank,
    service: "sts",
    name,
    path: "/",
    headers: { "content-type": "application/x-www-form-urlencoded" },
    body: Buffer.from(String(new URLSearchParams({ Action: name, Version: "2011-06-15", ...input }))),
  });
  const chat = { model: "m", messages: [{ role: "user", content: "A shark?" }] };
  return [
    sts("GetCallerIdentity"),
    sts("AssumeRole", { ...role, DurationSeconds: "900" }),
    sts("AssumeRoleWithWebIdentity", { ...role, WebIdentityToken: "a-token" }),
    json("bedrock", "CreateChatCompletion", chat, "/v1/chat/completions"),
    { ...post, form: form() },
    { ...post, form: form(["success_action_redirect", "http://127.0.0.1/done?a=b"]) },
    { ...blank, name: "PreflightRequest", method: "OPTIONS", path: `/${Bucket}/a`, headers: preflight },
    json("bedrock", "CreateEmbedding", embedding, "/v1/embeddings"),
    // The installed SDK lacks these.
    json("s3vectors", "UpdateMetadataConfiguration", {
      vectorBucketName,
      indexName: "movies",
      add: { textSearchConfigurations: [{ metadataKey: "summary" }] },
    }),
    json("s3vectors", "PutVectorBucketDefaultIndexMode", { vectorBucketName, defaultIndexMode: "ENHANCED" }),
    json("s3vectors", "UpdateIndexMode", { vectorBucketName, indexName: "movies", indexMode: "ENHANCED" }),
  ];
}
