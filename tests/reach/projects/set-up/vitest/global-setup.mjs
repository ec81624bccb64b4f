import { once } from "node:events";
import { createServer } from "node:http";
import { s3, seed } from "@bento/vitest";
import { listBuckets } from "../app.cjs";
import { setUp, tearDown } from "../set-up.cjs";

export default async function setup({ provide }) {
  await setUp({ s3, seed });
  const { client } = s3;
  const app = createServer((_, response) =>
    listBuckets(client).then(
      () => response.end("served"),
      ({ message }) => response.end(message),
    ),
  ).unref();
  await once(app.listen(0, "127.0.0.1"), "listening");
  provide("app", `http://127.0.0.1:${app.address().port}`);
  return tearDown;
}
