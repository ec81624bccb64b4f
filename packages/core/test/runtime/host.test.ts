import { once } from "node:events";
import { createConnection } from "node:net";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { runNode, succeeds } from "../../../../tests/support/child.js";
import { emptyFolder } from "../../../../tests/support/project.js";
import { attachSession, startHost, startSession } from "../../dist/testing.mjs";

async function hosted(settings = {}) {
  const host = await startHost({
    root: emptyFolder(),
    options: { seed: { buckets: { files: {} } } },
    ...settings,
  });
  onTestFinished(() => host.stop());
  const attach = async () => {
    const session = await attachSession(host.address);
    onTestFinished(() => session.close());
    return session;
  };
  return { host, attach };
}

test("lends each session a server of its own, and the next one gets it back clean", async () => {
  const { attach } = await hosted();
  const [first, second] = [await attach(), await attach()];
  expect(second.s3.endpoint).not.toBe(first.s3.endpoint);
  await first.open({ kind: "file", label: "left open" });
  const bytes = Buffer.alloc(1_000_000, "large enough to come in many chunks");
  first.s3.bucket("files").write("a.bin", bytes);
  expect(first.s3.bucket("files").bytes("a.bin").equals(bytes)).toBe(true);
  await first.close();
  expect(() => first.s3.buckets()).toThrow("This call came after its test file had finished.");

  const third = await attach();
  expect(third.s3.endpoint).toBe(first.s3.endpoint);
  expect(third.s3.bucket("files").list()).toEqual([]);
});

test("a shared host gives all sessions one server, in scopes of their own", async () => {
  const { host, attach } = await hosted({ shared: true });
  const [first, second] = [await attach(), await attach()];
  expect([first.s3.endpoint, second.s3.endpoint]).toEqual([host.endpoint, host.endpoint]);
  for (const session of [first, second]) await session.open({ kind: "test", label: "a test" });
  first.s3.bucket("files").write("a.txt", "x");
  expect(second.s3.bucket("files").list()).toEqual([]);
});

const runClient = async (...args) => {
  const script = fileURLToPath(new URL("projects/host-client.mjs", import.meta.url));
  return JSON.parse((await succeeds(runNode([script, ...args], { cwd: emptyFolder() }))).stdout);
};

test("blocks on the socket itself, or on a thread where a socket has no descriptor", async () => {
  const { host } = await hosted();
  const result = { size: 3_000_000, refusal: expect.stringContaining('has no "missing"') };
  const threads = process.platform === "win32" ? 1 : 0;
  expect(await runClient(host.address)).toEqual({ ...result, threads });
  expect(await runClient(host.address, "no descriptors")).toEqual({ ...result, threads: 1 });
});

test("a blocking call says so if the host has stopped", async () => {
  const { host, attach } = await hosted();
  const { s3 } = await attach();
  expect(s3.buckets()).toEqual(["files"]);
  await host.stop();
  expect(() => s3.buckets()).toThrow("The process that hosts Bento's servers has stopped");
});

test("answers nobody who lacks the secret", async () => {
  const { host } = await hosted();
  const [port] = host.address.split("/");
  await expect(attachSession(`${port}/${"0".repeat(64)}`)).rejects.toThrow("closed the connection");
  const socket = createConnection(Number(port), "127.0.0.1");
  await once(socket, "connect");
  socket.end(`GET / HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\nOrigin: http://page.invalid\r\n\r\n`);
  expect(await text(socket).catch(() => "")).toBe("");
});

test("refuses the options that only a standalone server can have", async () => {
  await expect(hosted({ options: { port: 4000 } })).rejects.toThrow('cannot share a "port"');
  await expect(hosted({ options: { dataDir: "data" } })).rejects.toThrow(
    '"dataDir" is for a standalone server',
  );
});

test("a run's workers share one chaos seed, which its leader prints", async () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  const seedOf = (run) => {
    const session = startSession({ root: emptyFolder(), options: { chaos: true }, run });
    onTestFinished(() => session.close());
    return session.options.chaos;
  };
  const seed = seedOf({ id: "one", leader: true });
  expect(seedOf({ id: "one", leader: false })).toBe(seed);
  expect(seedOf({ id: "two", leader: false })).not.toBe(seed);
  expect(write.mock.calls).toEqual([[`[bento] Chaos is on. To repeat this run, set chaos: ${seed}\n`]]);
});
