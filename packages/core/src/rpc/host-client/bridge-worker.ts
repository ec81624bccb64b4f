// The entry of the Worker that talks to a host while the test's thread is blocked.
import { workerData } from "node:worker_threads";
import type { HostRequest } from "../host/messages.js";
import { answerRequests } from "../thread/thread-port.js";
import { HostConnection } from "./host-connection.js";

let connection: HostConnection | undefined;

answerRequests<HostRequest & { address: string }>(workerData, ({ address, ...request }) => {
  connection ??= new HostConnection(address);
  return connection.request(request);
});
