import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { defaultOptions } from "../../src/api/defaults.js";
import { openEngine } from "../../src/engine/open-engine.js";
import { listen } from "../../src/server/listen.js";

/** A server whose seconds take a millisecond. */
async function start() {
  const engine = await openEngine({ ...defaultOptions(process.cwd()), auth: false });
  const { port, close } = await listen(engine, { host: "127.0.0.1", port: 0, tickMs: 1 });
  onTestFinished(() => close().then(() => engine.close()));
  await engine.command("bucket.create", { bucket: "files" });
  const send = (line, headers, body = "") => {
    const socket = connect(port, "127.0.0.1");
    socket.write(
      `${line} HTTP/1.1\r\nhost: 127.0.0.1\r\n${headers.map((header) => `${header}\r\n`).join("")}\r\n${body}`,
    );
    return socket;
  };
  const stall = (...headers) => send("PUT /files/a", ["content-length: 10", ...headers], "1");
  return { engine, send, stall };
}

async function finish(socket) {
  socket.write("234567890");
  return String(await once(socket, "data"));
}

test("an upload that stalls gets RequestTimeout, and its connection closes", async () => {
  const reply = await text((await start()).stall());
  expect(reply).toMatch(/^HTTP\/1.1 400 .*<Code>RequestTimeout<\/Code>/s);
  expect(reply).toContain("x-bento-hint: The body stalled for 20 seconds after 1 of 10 bytes.");
});

test("an upload may pause under a debugger, or while s3.delay holds it", async () => {
  const { engine, send, stall } = await start();
  const paused = stall("x-bento-debugger: 1");
  await engine.command("delay", { id: "held", options: { key: "held", ms: "1h" } });
  const held = send("PUT /files/held", ["content-length: 10"], "1");
  // These began later, so the others have been silent for longer than the limit.
  await text(stall());
  await text(stall());
  expect(await finish(paused)).toMatch(/^HTTP\/1.1 200 /);
  expect([held.readableLength, held.readableEnded]).toEqual([0, false]);

  vi.stubEnv("PWDEBUG", "1");
  onTestFinished(() => void vi.unstubAllEnvs());
  const inBrowser = stall();
  await sleep(200);
  expect(await finish(inBrowser)).toMatch(/^HTTP\/1.1 200 /);
});

test("a connection that is idle after a download closes, an SDK's first", async () => {
  const { send } = await start();
  const written = send("PUT /files/a", ["content-length: 4"], "body");
  await once(written, "data");
  const closed = [];
  const download = async (agent) => {
    expect(await text(send("GET /files/a", [`user-agent: ${agent}`]))).toMatch(/body$/);
    closed.push(agent);
  };
  await Promise.all([download("node"), download("aws-sdk-js/3")]);
  expect(closed).toEqual(["aws-sdk-js/3", "node"]);
  written.write("HEAD /files/a HTTP/1.1\r\nhost: 127.0.0.1\r\n\r\n");
  expect(String(await once(written, "data"))).toMatch(/^HTTP\/1.1 200 /);
});
