import type { Agent } from "node:http";

/** Half of the time after which the server closes an idle connection. */
const MAX_IDLE_SECONDS = 10;

const lastUsed = new WeakMap<Agent, number>();

/**
 * A test that has blocked its thread, as with `execSync`, has not seen the server close an idle connection.
 * Its next request would be sent on it and fail, so after a pause the agent's idle connections are dropped.
 */
export function dropStaleSockets(agent: Agent, port: number): void {
  // Fake timers leave this clock alone.
  const now = process.uptime();
  const idle = now - (lastUsed.get(agent) ?? now);
  lastUsed.set(agent, now);
  if (idle < MAX_IDLE_SECONDS) return;
  for (const socket of Object.values(agent.freeSockets ?? {}).flat()) {
    if (socket?.remotePort === port) socket.destroy();
  }
}
