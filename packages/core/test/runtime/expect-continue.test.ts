import { once } from "node:events";
import { request } from "node:http";
import { CreateBucketCommand } from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { startLocal } from "../support/local.js";
import { put, read } from "./support.js";

test("a put is asked for its body only if its headers pass", async () => {
  const { s3, endpoint } = await startLocal({ auth: false });
  await s3.send(new CreateBucketCommand({ Bucket: "files" }));
  const statusesOf = async (path) => {
    const statuses = [];
    const sent = request(endpoint + path, {
      method: "PUT",
      headers: { expect: "100-continue", "content-length": 2 },
    });
    sent.on("continue", () => statuses.push(100) && sent.end("hi"));
    const [response] = await once(sent, "response");
    response.resume();
    return [...statuses, response.statusCode];
  };
  expect(await statusesOf("/missing/a.txt")).toEqual([404]);
  expect(await statusesOf("/files/a.txt")).toEqual([100, 200]);
  expect(await read(s3, "a.txt")).toBe("hi");

  // The SDK asks from 2 MiB on.
  const large = "x".repeat(3e6);
  await expect(put(s3, "large", large, "missing")).rejects.toMatchObject({ name: "NoSuchBucket" });
  await put(s3, "large", large);
  expect(await read(s3, "large")).toHaveLength(3e6);
});
