import { once } from "node:events";
import { createServer } from "node:http";
import { sabotageServers } from "./sabotage.js";

/** The servers run in Vitest's main process, so a test asks for their death through this one. */
export async function setup(project) {
  const server = createServer((_, response) =>
    sabotageServers('throw new Error("Boom")').then(() => response.end()),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  project.provide("saboteur", `http://127.0.0.1:${server.address().port}`);
  return () => server.close().closeAllConnections();
}
