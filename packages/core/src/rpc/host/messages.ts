import type { Request, ServerSettings, Started } from "../messages.js";

export interface HostSettings extends Pick<ServerSettings, "root" | "overrides"> {
  chaosSeed: number;
  /** All who attach get the same server. */
  shared: boolean;
}

/** What the owner of a host's Worker may ask of it. */
export type HostOwnerRequest = { name: "start"; input: HostSettings } | { name: "restart" | "stop" };

export interface HostStarted extends Started {
  /** `<port>/<secret>`. */
  address: string;
}

/** What a connection may ask of a host. A command names the server that it is for. */
export type HostRequest = { name: "attach" | "detach" } | (Request & { server: number });

export interface Attached extends Started {
  server: number;
  scope: string;
}
