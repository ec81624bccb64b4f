import { once } from "node:events";
import { createServer } from "node:http";
import { ListBucketsCommand } from "@aws-sdk/client-s3";
import { s3, seed } from "@bento/vitest";
import { setUp, tearDown } from "../set-up.cjs";

export default async function setup({ provide }) {
  await setUp({ s3, seed });
  const { client } = s3;
  const app = createServer((_, response) =>
    client.send(new ListBucketsCommand({})).then(
      () => response.end("served"),
      ({ message }) => response.end(message),
    ),
  ).unref();
  await once(app.listen(0, "127.0.0.1"), "listening");
  provide("app", `http://127.0.0.1:${app.address().port}`);
  return tearDown;
}
