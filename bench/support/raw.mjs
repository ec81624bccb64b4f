import assert from "node:assert/strict";
import { Agent, request } from "node:http";
import { clientOf } from "./sdk.mjs";

const agent = new Agent({ keepAlive: true });

/** The request that the SDK would send for `command`, signed and with its checksum, to send many times. */
export async function recorded(server, command) {
  const handle = (made) => Promise.reject(Object.assign(new Error("Recorded, not sent."), { made }));
  const { made } = await clientOf(server, { requestHandler: { handle } })
    .send(command)
    .catch((error) => error);
  const { hostname, port, method, path, query, headers, body } = made;
  const search = String(new URLSearchParams(query));
  return { options: { hostname, port, method, path: search ? `${path}?${search}` : path, headers }, body };
}

/** Sends it on a kept-alive connection, and gives the body of a 200. */
export async function send({ options, body }) {
  const { status, reply } = await new Promise((resolve, reject) => {
    const onResponse = (response) => {
      const chunks = [];
      response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
      response.on("end", () => resolve({ status: response.statusCode, reply: Buffer.concat(chunks) }));
    };
    request({ ...options, agent }, onResponse)
      .on("error", reject)
      .end(body);
  });
  if (status !== 200) assert.fail(`${options.method} ${options.path} gave ${status}: ${reply}`);
  return reply;
}

/** Calls `work(n)` for each n below `count`, with `width` calls under way at a time. */
export async function inParallel(width, count, work) {
  let next = 0;
  const lane = async () => {
    while (next < count) await work(next++);
  };
  await Promise.all(Array.from({ length: width }, lane));
}
