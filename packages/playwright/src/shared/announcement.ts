// The shared server prints where it is. Playwright copies a named group of what it waits for into
// a variable, which the app and the workers inherit.

export const OPTIONS_VARIABLE = "BENTO_SHARED_OPTIONS";
export const ANNOUNCEMENT = /bento-shared-server (?<bento_shared_server>\S+)\s/;

export interface SharedServer {
  address: string;
  endpoint: string;
  env: Record<string, string>;
}

export function announce({ address, endpoint, env }: SharedServer): string {
  return `bento-shared-server ${Buffer.from(JSON.stringify({ address, endpoint, env })).toString("base64url")}`;
}

export function sharedServer(): SharedServer | undefined {
  const encoded = process.env.BENTO_SHARED_SERVER;
  return encoded ? JSON.parse(Buffer.from(encoded, "base64url").toString()) : undefined;
}
