import { once } from "node:events";
import { Agent, get, request } from "node:http";
import { connect } from "node:http2";
import { text } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test, vi } from "vitest";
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

test("after a long pause, a request does not reuse a connection that the server may have closed", async () => {
  const { s3, openTest } = await openFile();
  const scope = await openTest("slow");
  const agent = new Agent({ keepAlive: true });
  const uptime = vi.spyOn(process, "uptime");
  onTestFinished(() => {
    uptime.mockRestore();
    agent.destroy();
  });
  const reused = [];
  for (const seconds of [0, 1, 30]) {
    uptime.mockReturnValue(seconds);
    const sent = scope.run(() => get(s3.endpoint, { agent }));
    await answer(sent);
    reused.push(sent.reusedSocket);
  }
  expect(reused).toEqual([false, true, false]);
});

test("a server of another process is sent no header of Bento's", async () => {
  const { openTest } = await openFile();
  const echo = new Worker(
    `require("node:http")
      .createServer(({ headers }, response) => response.end(Object.keys(headers).sort().join()))
      .listen(0, "127.0.0.1", function () { require("node:worker_threads").parentPort.postMessage(this.address().port); });`,
    { eval: true, env: {} },
  );
  onTestFinished(() => void echo.terminate());
  const [port] = await once(echo, "message");
  const scope = await openTest("one");
  expect(await scope.run(() => answer(get(`http://127.0.0.1:${port}`)))).toBe("connection,host");
});
