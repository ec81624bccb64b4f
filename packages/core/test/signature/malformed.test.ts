import { expect, test } from "vitest";
import { start } from "../objects/support.js";

const stamp = (offset = 0) => new Date(Date.now() + offset).toISOString().replace(/[-:]|\.\d+/g, "");
const credential = (date, region = "us-east-1") => `known/${date.slice(0, 8)}/${region}/s3/aws4_request`;
const startWithKey = () => start({ credentials: [{ accessKeyId: "known", secretAccessKey: "secret" }] });

function inHeader(region) {
  const date = stamp();
  const authorization = `AWS4-HMAC-SHA256 Credential=${credential(date, region)}, SignedHeaders=host;x-amz-date, Signature=00`;
  return { authorization, "x-amz-date": date };
}

function inQuery(Expires, date = stamp()) {
  const parts = { Algorithm: "AWS4-HMAC-SHA256", Credential: credential(date), Date: date, Expires };
  return Object.entries({ ...parts, SignedHeaders: "host", Signature: "00" })
    .map(([name, value]) => `X-Amz-${name}=${value}`)
    .join("&");
}

const v2 = { authorization: "AWS known:AAAA" };
const inV2Query = (expires) => `AWSAccessKeyId=known&Signature=AAAA&Expires=${expires}`;

test.each([
  ["400 InvalidRequest", "Missing required header for this request: x-amz-content-sha256", "", inHeader()],
  ["400 AuthorizationHeaderMalformed", "a non-empty region must be provided", "", inHeader("")],
  ["400 InvalidArgument", "Only one auth mechanism allowed", inQuery(60), inHeader()],
  ["400 AuthorizationQueryParametersError", "X-Amz-Expires must be non-negative", inQuery(-1), {}],
  ["403 AccessDenied", "Request is not yet valid", inQuery(60, stamp(3_600_000)), {}],
  ["400 InvalidArgument", "Only one auth mechanism allowed", inV2Query(1), v2],
  ["403 AccessDenied", "requires a valid Date or x-amz-date header", "", v2],
  ["403 AccessDenied", "Query-string authentication requires", "AWSAccessKeyId=known", {}],
  ["403 AccessDenied", "Invalid date (should be seconds since epoch): soon", inV2Query("soon"), {}],
  ["403 AccessDenied", "Request has expired", inV2Query(1), {}],
  ["403 SignatureDoesNotMatch", "does not match the signature you provided", inV2Query(99_999_999_999), {}],
])("%s: %s", async (outcome, message, query, headers) => {
  const { raw } = await startWithKey();
  const answer = await raw("GET", `/files/a?${query}`, { headers });
  expect(answer).toMatchObject({ outcome, text: expect.stringContaining(message) });
});

const expiration = new Date(Date.now() + 3_600_000).toISOString();

test.each([
  ["User key must have a length greater than 0.", { key: "" }, { expiration, conditions: [] }],
  ["Invalid JSON.", {}, "{"],
  ["Invalid JSON.", {}, { expiration, conditions: [["content-length-range", -1, 5]] }],
  ["'expiration' value: 'soon'", {}, { expiration: "soon", conditions: [] }],
  ["X-Amz-Algorithm only supports", { "x-amz-algorithm": "AWS4-HMAC-SHA1" }, { expiration, conditions: [] }],
])("a form gets the error %s", async (message, changes, policy) => {
  // With no keys of its own, the server takes any signature.
  const { endpoint, keys } = await start();
  const date = stamp();
  const fields = {
    key: "a",
    policy: btoa(typeof policy === "string" ? policy : JSON.stringify(policy)),
    "x-amz-algorithm": "AWS4-HMAC-SHA256",
    "x-amz-credential": credential(date),
    "x-amz-date": date,
    "x-amz-signature": "00",
    ...changes,
  };
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  body.append("file", new Blob(["text"]), "a.txt");
  const response = await fetch(`${endpoint}/files`, { method: "POST", body });
  const text = (await response.text()).replaceAll("&apos;", "'");
  expect([response.status, text]).toEqual([400, expect.stringContaining(message)]);
  expect(await keys()).toEqual([]);
});
