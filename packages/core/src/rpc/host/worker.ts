// The entry of a host's Worker. It has a thread of its own because a runner's main thread is busy
// with transforms, and every test would wait behind them.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { workerData } from "node:worker_threads";
import type { Started } from "../messages.js";
import { answerRequests } from "../thread/thread-port.js";
import type { HostOwnerRequest, HostSettings, HostStarted } from "./messages.js";
import { acceptClient } from "./serve-client.js";
import { ServerPool } from "./server-pool.js";

let pool: ServerPool;

/** Starts one server ahead of any client, so that a bad config or seed is reported once, and early. */
async function warmUp(): Promise<Started> {
  const number = await pool.acquire();
  const { options, connection } = await pool.get(number);
  await pool.release(number);
  return { options, connection };
}

async function start(settings: HostSettings): Promise<HostStarted> {
  pool = new ServerPool(settings);
  const secret = randomBytes(32).toString("hex");
  const listener = createServer({ noDelay: true }, (socket) =>
    acceptClient(socket, Buffer.from(secret), pool),
  );
  const [started] = await Promise.all([warmUp(), once(listener.listen(0, "127.0.0.1"), "listening")]);
  return { ...started, address: `${(listener.address() as AddressInfo).port}/${secret}` };
}

answerRequests<HostOwnerRequest>(workerData, (request) => {
  if (request.name === "start") return start(request.input);
  return request.name === "stop" ? pool.stop() : pool.retire().then(warmUp);
});
