import * as sdk from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { s3Service } from "../../src/s3/service.js";
import { refusal } from "../support/local.js";
import { operations } from "./sdk-model.js";
import { at, start } from "./support.js";

test("every operation of the SDK is recognised by its name", () => {
  expect(operations.length).toBeGreaterThan(100);
  for (const { name, http, members, required } of operations) {
    const [path, search] = http[1].replace("{Key+}", "key").split("?");
    const query = new URLSearchParams(search);
    const headers = {};
    for (const { httpQuery, httpHeader } of members.slice(0, required)) {
      if (httpQuery) query.set(httpQuery, "1");
      if (httpHeader) headers[httpHeader.toLowerCase()] = "1";
    }
    const onBucket = !["ListBuckets", "ListDirectoryBuckets", "WriteGetObjectResponse"].includes(name);
    const request = {
      method: http[0],
      path: onBucket ? `/files${path}` : path,
      basePath: "",
      query,
      headers,
    };
    expect(s3Service.route(request).operation).toBe(name);
  }
});

test("what is not implemented is refused by name, and never taken for a put or a get", async () => {
  const { app, put, raw, text } = await start({ auth: false });
  await put("a", "kept");
  expect(await refusal(app.getObjectTorrent(at("a")))).toMatchObject({
    name: "NotImplemented",
    message: "Bento does not implement the S3 operation GetObjectTorrent.",
  });
  expect((await refusal(put("a", "more", { WriteOffsetBytes: 4 }))).message).toBe(
    "Bento does not implement the header x-amz-write-offset-bytes.",
  );
  for (const query of [
    "renameObject",
    "encryption",
    "annotation",
    "novelty",
    "versioning",
    "novelty=1&x-id=PutNovelty",
  ]) {
    expect([query, (await raw("PUT", `/files/a?${query}`, { body: "lost" })).outcome]).toEqual([
      query,
      "501 NotImplemented",
    ]);
  }
  expect((await raw("GET", "/files?novelty")).outcome).toBe("501 NotImplemented");
  expect((await raw("DELETE", "/files?novelty")).outcome).toBe("501 NotImplemented");
  for (const [method, path] of [
    ["DELETE", "/files/a?acl"],
    ["POST", "/files/a"],
    ["PATCH", "/files/a"],
    ["PUT", "/"],
  ]) {
    expect((await raw(method, path)).outcome).toBe("405 MethodNotAllowed");
  }
  expect((await raw("PUT", "/files/a?partNumber=1", { body: "lost" })).outcome).toBe("400 InvalidArgument");
  expect(await text("a")).toBe("kept");
});

test("a parameter that defeats a cache is ignored", async () => {
  const { put, raw } = await start({ auth: false });
  await put("a");
  for (const query of ["v=3", "1700000000"]) expect((await raw("GET", `/files/a?${query}`)).text).toBe("a");
});

test("the host may name the bucket", async () => {
  const { raw, text } = await start({ auth: false });
  for (const host of ["files.localhost:9000", "files.s3.localhost", "files.s3.eu-west-1.amazonaws.com"]) {
    await raw("PUT", "/files/a", { headers: { host }, body: host });
    expect(await text("files/a")).toBe(host);
    expect((await raw("GET", "/", { headers: { host } })).text).toContain("<Key>files/a</Key>");
  }
  const tooLongForDns = `${"a".repeat(300)}.localhost`;
  for (const host of ["localhost:9000", "s3.localhost", "s3.us-east-1.amazonaws.com", tooLongForDns]) {
    expect((await raw("GET", "/", { headers: { host } })).text).toContain("<ListAllMyBucketsResult");
  }
});

test("the SDK signs for a virtual host", async () => {
  const { config, endpoint, text } = await start();
  const lookup = (_name, { all }, done) =>
    all ? done(null, [{ address: "127.0.0.1", family: 4 }]) : done(null, "127.0.0.1", 4);
  const hosted = new sdk.S3({
    ...config,
    forcePathStyle: false,
    endpoint: endpoint.replace("127.0.0.1", "localhost"),
    requestHandler: { httpAgent: { lookup } },
  });
  await hosted.putObject(at("a b/c", { Body: "hosted" }));
  hosted.destroy();
  expect(await text("a b/c")).toBe("hosted");
});

test("an error leaves out the characters that XML cannot hold", async () => {
  const { raw } = await start({ auth: false });
  const { text } = await raw("GET", "/files/a%00%1F%EF%BF%BF%0A%26%23x1;");
  expect(text).toContain("<Key>a\ufffd\ufffd\ufffd&#xa;&amp;#x1;</Key>");
});

test("an error carries its request id, and a HEAD's has no body", async () => {
  const { raw } = await start({ auth: false });
  const { headers, text } = await raw("GET", "/files/%3Cb%3E");
  expect(text).toContain(`<Key>&lt;b&gt;</Key><RequestId>${headers["x-amz-request-id"]}</RequestId>`);
  expect(await raw("HEAD", "/files/missing")).toMatchObject({ status: 404, text: "" });
});
