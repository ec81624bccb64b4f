// Every request here has a stub for its transport, so none can leave the machine if the guard fails.
import { once } from "node:events";
import { connect } from "node:http2";
import { Agent, request } from "node:https";
import { setImmediate as nextTurn } from "node:timers/promises";
import { BedrockRuntimeClient, InvokeModelCommand } from "@aws-sdk/client-bedrock-runtime";
import { S3Client } from "@aws-sdk/client-s3";
import { expect, onTestFinished, test, vi } from "vitest";
import { openFile, put } from "./support.js";

const REACHED = "The stub was reached.";
const signedFor = (service) =>
  `AWS4-HMAC-SHA256 Credential=KEY/20260101/us-east-1/${service}/aws4_request, Signature=0`;

function stubAgent() {
  const createConnection = (_options, done) => done(new Error(REACHED));
  return Object.assign(new Agent(), { createConnection });
}

function send(url, authorization) {
  return once(
    request(url, { agent: stubAgent(), headers: authorization ? { authorization } : {} }).end(),
    "response",
  );
}

const sending = async (...args) => send(...args);

test("stops the SDK before it opens a socket, and says what to set", async () => {
  await openFile();
  const client = new S3Client({
    endpoint: "https://storage.invalid",
    forcePathStyle: true,
    requestHandler: { httpsAgent: stubAgent() },
  });
  await expect(put(client, "a.txt")).rejects.toThrow(
    `[bento] Stopped a request to S3 at storage.invalid, which is not on this machine.
If the app reads its endpoint from a variable of its own, point that at Bento: env: { S3_ENDPOINT: "{endpoint}" }
If the request is meant to leave, drop "s3" from the services option, or set guard: false.`,
  );
});

test("stops each way of signing for our services, and nothing else", async () => {
  await openFile({ services: ["s3", "s3vectors"] });
  const url = "https://storage.invalid/a";
  const presigned = `${url}?X-Amz-Credential=KEY%2F20260101%2Fus-east-1%2Fs3%2Faws4_request`;
  await expect(sending(presigned)).rejects.toThrow("Stopped a request to S3 at");
  await expect(sending(url, "AWS KEY:signature")).rejects.toThrow("Stopped a request to S3 at");
  await expect(sending(url, signedFor("s3vectors"))).rejects.toThrow("Stopped a request to S3 Vectors");
  await expect(sending("https://127.0.0.1.invalid", signedFor("s3"))).rejects.toThrow("Stopped");
  for (const authorization of [undefined, "Bearer token", signedFor("sqs"), signedFor("bedrock")]) {
    await expect(sending(url, authorization)).rejects.toThrow(REACHED);
  }
  await expect(sending("https://files.localhost:1", signedFor("s3"))).rejects.toThrow(REACHED);
});

test("guard: false stops nothing", async () => {
  await openFile({ guard: false });
  await expect(sending("https://storage.invalid", signedFor("s3"))).rejects.toThrow(REACHED);
});

test("stops fetch", async () => {
  vi.stubGlobal("fetch", () => Promise.reject(new Error(REACHED)));
  onTestFinished(() => void vi.unstubAllGlobals());
  await openFile();
  const [url, headers] = ["https://storage.invalid", { Authorization: signedFor("s3") }];
  await expect(fetch(url, { headers })).rejects.toThrow("Stopped a request to S3");
  await expect(fetch(new Request(url, { headers }))).rejects.toThrow("Stopped a request to S3");
  await expect(fetch(url)).rejects.toThrow(REACHED);
});

test("stops HTTP/2 before the host is looked up", async () => {
  await openFile();
  const lookup = vi.fn((_name, _options, done) => done(new Error(REACHED)));
  const invoke = new InvokeModelCommand({ modelId: "amazon.titan-embed-text-v2:0", body: "{}" });
  const requestHandler = { nodeHttp2ConnectOptions: { lookup }, disableConcurrentStreams: true };
  const client = new BedrockRuntimeClient({ endpoint: "https://gateway.invalid", requestHandler });
  await expect(client.send(invoke)).rejects.toThrow("Stopped a request to Bedrock at gateway.invalid");
  await nextTurn();
  expect(lookup).not.toHaveBeenCalled();

  const [error] = await once(connect("https://other.invalid", { lookup }), "error");
  expect(error.message).toBe(REACHED);
});
