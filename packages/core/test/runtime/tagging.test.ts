import { once } from "node:events";
import { createServer, get, request } from "node:http";
import { connect } from "node:http2";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { tagRequests } from "../../dist/internal/plugins.mjs";
import { openFile, put } from "./support.js";

const answer = async (sent) => text((await once(sent, "response"))[0]);

test("every client's request carries its own test's scope, over shared connections too", async () => {
  const { s3, openTest } = await openFile({ auth: false, seed: { buckets: { files: {} } } });
  const url = `${s3.endpoint}/files/who`;
  const { port, host } = new URL(url);
  const session = connect(s3.endpoint);
  onTestFinished(() => session.destroy());
  const clients = [
    () => answer(get(url)),
    () => answer(get(new URL(url), { headers: { accept: "*/*" } })),
    () => answer(request({ host: "127.0.0.1", port, path: "/files/who", headers: ["Host", host] }).end()),
    async () => (await fetch(url)).text(),
    async () => (await fetch(new Request(url))).text(),
    () => text(session.request({ ":path": "/files/who" }).end()),
  ];
  const tests = { one: await openTest("one"), two: await openTest("two") };
  // Large enough for the SDK to send `Expect: 100-continue`, which fixes the headers at once.
  await Promise.all(
    Object.values(tests).map((scope) => scope.run(() => put(s3.client, "big", Buffer.alloc(3e6)))),
  );
  for (const [name, scope] of Object.entries(tests)) await scope.run(() => put(s3.client, "who", name));
  for (const client of clients) {
    const order = [tests.one, tests.two, tests.one];
    expect(await Promise.all(order.map((scope) => scope.run(client)))).toEqual(["one", "two", "one"]);
    expect(await tests.two.run(client)).toBe("two");
  }
  expect(await (await tests.one.run(() => fetch(url, { headers: tests.two.headers }))).text()).toBe("two");
});

test("only requests to the endpoint are tagged, and they tell of a faked clock", async () => {
  const echo = async () => {
    const server = createServer(({ headers }, response) =>
      response.end(JSON.stringify([headers["x-bento-scope"], headers["x-bento-clock"]])),
    );
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${server.address().port}`;
  };
  const [endpoint, other] = [await echo(), await echo()];
  const seenBy = async (url) => JSON.parse(await answer(get(url)));
  tagRequests({ endpoint, scope: () => "mine" });
  expect(await seenBy(endpoint)).toEqual(["mine", null]);
  vi.useFakeTimers({ now: 1234, toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  expect(await seenBy(endpoint)).toEqual(["mine", "1234"]);
  expect(await seenBy(other)).toEqual([null, null]);
});
