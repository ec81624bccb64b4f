import { createHash, randomBytes } from "node:crypto";
import { readdirSync } from "node:fs";
import { request } from "node:http";
import { dirname } from "node:path";
import { createPresignedPost } from "@aws-sdk/s3-presigned-post";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzRun } from "../support/fuzz.js";
import { Bucket, outcome, policyOf, startWithBucket } from "./support.js";

function formOf(fields, content, filename = "cat.png") {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) if (value !== undefined) form.append(name, value);
  if (content !== undefined) form.append("file", new Blob([content], { type: "image/png" }), filename);
  return form;
}

async function start(bucketOptions = {}, options = {}) {
  const local = await startWithBucket(bucketOptions, options);
  const sign = async (more = {}) => {
    const { url, fields } = await createPresignedPost(local.client, { Bucket, Key: "a", ...more });
    return (content = "text", changes = {}, filename = undefined) =>
      fetch(url, {
        method: "POST",
        redirect: "manual",
        body: formOf({ ...fields, ...changes }, content, filename),
      });
  };
  return { ...local, sign };
}

test("stores the file, described by the fields alone", async () => {
  const { sign, client, endpoint } = await start();
  const tagging = "<Tagging><TagSet><Tag><Key>a</Key><Value>b</Value></Tag></TagSet></Tagging>";
  const post = await sign({
    Key: `up/\${filename}`,
    Fields: { "x-amz-meta-Owner": "fox", "Cache-Control": "no-cache", tagging },
  });
  const response = await post("text", { "x-ignore-me": "1" }, "my $& Amélie.png");
  expect(response.status).toBe(204);
  expect(response.headers.get("location")).toBe(`${endpoint}/photos/up%2Fmy%20%24%26%20Am%C3%A9lie.png`);
  expect(await client.headObject({ Bucket, Key: "up/my $& Amélie.png" })).toMatchObject({
    ETag: response.headers.get("etag"),
    ContentLength: 4,
    ContentType: "binary/octet-stream",
    CacheControl: "no-cache",
    Metadata: { owner: "fox" },
    TagCount: 1,
  });
});

test.each([0, 6_000_000])("a file of %i bytes arrives whole", async (size) => {
  const { sign } = await start();
  const bytes = randomBytes(size);
  const response = await (await sign())(bytes);
  expect(response.headers.get("etag")).toBe(`"${createHash("md5").update(bytes).digest("hex")}"`);
});

test("answers with the status or the redirect that the form asks for", async () => {
  const { sign } = await start();
  const post = async (Fields) => (await sign({ Key: "a&b", Fields }))();
  const created = await post({ success_action_status: "201" });
  expect([created.status, await created.text()]).toEqual([
    201,
    expect.stringMatching(/<PostResponse>.*<Key>a&amp;b<\/Key>/),
  ]);
  expect((await post({ success_action_status: "200" })).status).toBe(200);
  expect((await post({ success_action_status: "404", success_action_redirect: "nowhere" })).status).toBe(204);
  const moved = await post({ success_action_redirect: "http://127.0.0.1:1/done?x=1" });
  expect([moved.status, moved.headers.get("location")]).toEqual([
    303,
    expect.stringMatching(/done\?x=1&bucket=photos&key=a%26b&etag=%22/),
  ]);
});

test("holds the form to its policy, and stores nothing that fails", async () => {
  const { sign, keys } = await start();
  const post = await sign({
    Conditions: [
      ["content-length-range", 1, 10],
      ["starts-with", "$Content-Type", "image/"],
    ],
  });
  const png = { "content-TYPE": "image/png" };
  const failed = "403 AccessDenied: Invalid according to Policy:";
  for (const [content, changes, expected] of [
    ["eleven byte", png, "400 EntityTooLarge"],
    [randomBytes(3_000_000), png, "400 EntityTooLarge"],
    [
      randomBytes(3_000_000),
      {},
      `${failed} Policy Condition failed: ["starts-with", "$Content-Type", "image/"]`,
    ],
    ["", png, "400 EntityTooSmall"],
    ["text", { "Content-Type": "image/png, text/html" }, `${failed} Policy Condition failed`],
    ["text", { ...png, key: "b" }, `${failed} Policy Condition failed: ["eq", "$key", "a"]`],
    ["text", { ...png, acl: "private" }, `${failed} Extra input fields: acl`],
    ["text", { ...png, Policy: btoa("{}") }, "403 SignatureDoesNotMatch"],
    ["text", { ...png, "X-Amz-Signature": undefined }, "400 InvalidArgument"],
    ["text", { ...png, key: undefined }, "400 InvalidArgument: Bucket POST must contain a field named"],
    ["text", { ...png, "x-ignore-big": "x".repeat(30_000) }, "400 MaxPostPreDataLengthExceeded"],
  ]) {
    expect(await outcome(post(content, changes))).toContain(expected);
  }
  expect(await keys()).toEqual([]);
  expect(await outcome(post("ten bytes!", png))).toBe("204");
});

test("a policy is good for one bucket, until it expires by the server's clock", async () => {
  const { client, engine, endpoint } = await start();
  await client.createBucket({ Bucket: "other" });
  const { fields } = await createPresignedPost(client, { Bucket, Key: "a", Expires: 600 });
  const post = (bucket) =>
    outcome(fetch(`${endpoint}/${bucket}`, { method: "POST", body: formOf(fields, "text") }));
  expect(await post("other")).toContain('["eq", "$bucket", "photos"]');
  await engine.command("clock.advance", { duration: "11m", wait: true });
  expect(await post(Bucket)).toBe("403 AccessDenied: Invalid according to Policy: Policy expired.");
});

test("verifies a checksum field", async () => {
  const { sign } = await start();
  const post = await sign({
    Fields: { "x-amz-checksum-sha256": createHash("sha256").update("text").digest("base64") },
  });
  expect(await outcome(post("text"))).toBe("204");
  expect(await outcome(post("other"))).toContain("400 BadDigest");
});

test("acts with the signer's permissions, or with nobody's", async () => {
  const credentials = [{ accessKeyId: "app", secretAccessKey: "secret", readOnly: true }];
  const policy = policyOf({ Principal: "*", Action: "s3:PutObject", Resource: "arn:aws:s3:::photos/drop/*" });
  const { sign, anonymous } = await start({ publicAccessBlock: false, policy }, { credentials });
  expect(await outcome((await sign())())).toMatch(
    /^403 .*user\/app is not authorized to perform: s3:PutObject/,
  );
  expect(await outcome(anonymous("", { method: "POST", body: formOf({ key: "a" }, "text") }))).toContain(
    "403",
  );
  expect(await outcome(anonymous("", { method: "POST", body: formOf({ key: "drop/a" }, "text") }))).toBe(
    "204",
  );
});

test("needs a form with one file, and ignores fields after it", async () => {
  const { anonymous, keys } = await start({}, { auth: false });
  const post = (body, headers = {}) => outcome(anonymous("", { method: "POST", body, headers }));
  const appended = (form, ...field) => {
    form.append(...field);
    return form;
  };
  expect(await post("key=a")).toContain("412 PreconditionFailed");
  expect(await post("x", { "content-type": "multipart/form-data" })).toContain("400 MalformedPOSTRequest");
  expect(await post(formOf({ key: "a" }, undefined))).toContain("exactly one file");
  expect(await post(appended(formOf({ key: "a" }, "text"), "file", "more"))).toContain("exactly one file");
  expect(await post(appended(formOf({}, "text"), "key", "a"))).toContain("must contain a field named");
  expect(await keys()).toEqual([]);
});

test("a malformed policy is named", async () => {
  const { anonymous } = await start({}, { auth: false });
  const expiration = "2100-01-01T00:00:00Z";
  for (const [policy, expected] of [
    [[], "Invalid JSON"],
    [{ conditions: [] }, "missing expiration"],
    [{ expiration }, "missing conditions"],
    [{ expiration, conditions: [{}] }, "exactly one property"],
    [{ expiration, conditions: [["ends-with", "$key", "a"]] }, "unknown operation"],
    [{ expiration, conditions: [["content-length-range", 1]] }, "wrong number of arguments"],
  ]) {
    const body = formOf({ key: "a", policy: btoa(JSON.stringify(policy)) }, "text");
    expect(await outcome(anonymous("", { method: "POST", body }))).toMatch(
      new RegExp(`^400 InvalidPolicyDocument.*${expected}`),
    );
  }
});

test("a form that is cut or damaged anywhere is answered, and a cut one stores nothing", async () => {
  const { anonymous, keys } = await start({}, { auth: false });
  const part = (name, text) => `--edge\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${text}\r\n`;
  const whole = `${part("key", "a")}${part("file", "text")}${part("submit", "go")}--edge--`;
  const post = (body) =>
    outcome(
      anonymous("", {
        method: "POST",
        body,
        headers: { "content-type": "multipart/form-data; boundary=edge" },
      }),
    );
  for (let end = 0; end < whole.length; end++)
    expect(await post(whole.slice(0, end)), whole.slice(0, end)).toMatch(/^400/);
  expect(await keys()).toEqual([]);
  const junk = fc.constantFrom(
    "",
    "\r\n",
    "--edge",
    "\r\n--edge--\r\n",
    "\r\n--edge\r\n",
    '"',
    ";",
    "\0",
    "é",
  );
  const damaged = async (at, length, text) =>
    /^(204|400)/.test(await post(whole.slice(0, at) + text + whole.slice(at + length)));
  await fc.assert(fc.asyncProperty(fc.nat(whole.length), fc.nat(20), junk, damaged), fuzzRun(1, 100));
});

test("the file is streamed to disk, and removed if the client goes away", async () => {
  const { endpoint, engine, keys } = await start({}, { auth: false });
  const files = () => readdirSync(dirname(engine.parts.blobs.pathOf("any")));
  const headers = { "content-type": "multipart/form-data; boundary=edge" };
  const upload = request(`${endpoint}/${Bucket}`, { method: "POST", headers }).on("error", () => undefined);
  const head = (name) => `--edge\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n`;
  upload.write(`${head("key")}a\r\n${head("file")}`);
  upload.write(Buffer.alloc(8_000_000));
  await expect.poll(files, { timeout: 60_000 }).toHaveLength(1);
  upload.destroy();
  await expect.poll(files, { timeout: 60_000 }).toHaveLength(0);
  expect(await keys()).toEqual([]);
});
