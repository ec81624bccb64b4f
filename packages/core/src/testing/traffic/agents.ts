import http from "node:http";
import net from "node:net";
import { patch } from "./outgoing.js";

/** The fields by which the proxy agents in common use can be told. */
const PROXY_FIELDS = ["proxy", "proxyOptions", "proxyUri", "getProxyForUrl", "getUrlProxy"];

/** What is read of the agent that a request came with. */
export interface GivenAgent extends Partial<http.Agent> {
  keepAlive?: boolean;
  options?: { timeout?: number; proxyEnv?: object };
  /** msw and nock put the app's agent here, inside one of their own, and use it for what they let through. */
  customAgent?: GivenAgent | boolean;
}

export function connectToBento(port: string): net.Socket {
  return net.connect({ host: "127.0.0.1", port: Number(port), noDelay: true });
}

/** Connects to Bento in plain HTTP, whatever address its requests name. */
class BentoAgent extends http.Agent {
  constructor(
    private readonly port: string,
    secure: boolean,
    { keepAlive, maxSockets, options }: GivenAgent,
  ) {
    // The app's limits stay, so that an app which never reads its bodies runs out of sockets here too.
    super({ keepAlive, maxSockets, timeout: options?.timeout });
    if (secure) Object.assign(this, { protocol: "https:", defaultPort: 443 });
  }

  override createConnection(): net.Socket {
    return connectToBento(this.port);
  }
}

const standIns = new WeakMap<GivenAgent, Map<string, BentoAgent>>();

/** The agent that takes a request to Bento in place of `given`. A mocking library still sees it first. */
export function agentToBento(given: GivenAgent, port: string, secure: boolean): GivenAgent {
  if ("customAgent" in given) {
    given.customAgent = new BentoAgent(port, secure, {});
    return given;
  }
  const agents = standIns.get(given) ?? new Map<string, BentoAgent>();
  if (!standIns.has(given)) {
    standIns.set(given, agents);
    patch<() => void>(given, "destroy", (destroy) => () => {
      for (const agent of agents.values()) agent.destroy();
      destroy.call(given);
    });
  }
  const key = `${secure} ${port}`;
  const agent = agents.get(key) ?? new BentoAgent(port, secure, given);
  agents.set(key, agent);
  return agent;
}

export function usesProxy(agent: GivenAgent): boolean {
  if (typeof agent.customAgent === "object") return usesProxy(agent.customAgent);
  return agent.options?.proxyEnv !== undefined || PROXY_FIELDS.some((name) => name in agent);
}
