// The entry of the Worker that talks to a host while the test's thread is blocked.
import { workerData } from "node:worker_threads";
import { answerRequests } from "../../support/thread-port.js";
import { HostConnection } from "./host-connection.js";
import type { HostRequest } from "./host-messages.js";

let connection: HostConnection | undefined;

answerRequests<HostRequest & { address: string }>(workerData, ({ address, ...request }) => {
  connection ??= new HostConnection(address);
  return connection.request(request);
});
