import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { emptyFolder } from "./project.js";

const stub = fileURLToPath(new URL("no-network.cjs", import.meta.url));

/** The `env` that puts a child, and its children, over the network stub, and the `attempts` that it has blocked. */
export function withoutNetwork() {
  const NETWORK_LOG = join(emptyFolder(), "network.log");
  writeFileSync(NETWORK_LOG, "");
  return {
    env: { NETWORK_LOG, NODE_OPTIONS: `--require ${JSON.stringify(stub)}` },
    attempts: () => [...new Set(readFileSync(NETWORK_LOG, "utf8").split("\n").filter(Boolean))].sort(),
  };
}
