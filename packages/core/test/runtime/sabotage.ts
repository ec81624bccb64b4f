import { Session } from "node:inspector/promises";

/** Has this process's own debugger run `code` in the Workers of its servers, on their next turn. */
export async function sabotageServers(code) {
  const session = new Session();
  const servers = [];
  session.connect();
  session.on("NodeWorker.attachedToWorker", ({ params }) => {
    if (/dist[\\/]worker\.js$/.test(params.workerInfo.url)) servers.push(params.sessionId);
  });
  await session.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
  if (servers.length === 0) throw new Error("There is no server to sabotage.");
  const params = { expression: `void setImmediate(() => { ${code} })` };
  for (const sessionId of servers) {
    const message = JSON.stringify({ id: 1, method: "Runtime.evaluate", params });
    const answered = new Promise((resolve) => session.once("NodeWorker.receivedMessageFromWorker", resolve));
    await session.post("NodeWorker.sendMessageToWorker", { sessionId, message });
    await answered;
  }
  session.disconnect();
}
