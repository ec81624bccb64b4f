import { buildApp } from "fauxqs";

/** Through `buildApp`, since `startFauxqs` listens on every interface. */
export async function start() {
  return buildApp({ logger: false }).listen({ host: "127.0.0.1", port: 0 });
}
