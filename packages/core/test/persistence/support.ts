import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { defaultOptions } from "../../src/api/defaults.js";
import { openEngine } from "../../src/engine/open-engine.js";
import { Table } from "../../src/store/table.js";

export const notes = new Table("test.notes", { bodies: (note) => (note?.body ? [note.body] : []) });

export function tempFolder() {
  const path = mkdtempSync(join(tmpdir(), "data-folder-"));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

/** An engine on the folder, with shorthands for the test's own table. */
export async function open(dataDir, how = {}, options = {}) {
  const warnings = [];
  const engine = await openEngine(
    { ...defaultOptions(process.cwd()), dataDir, ...options },
    { warn: (message) => warnings.push(message), baseline: "none", ...how },
  );
  onTestFinished(() => engine.close());
  const root = engine.scopes.resolve();
  const within = (work) => engine.within(root, work);
  return {
    engine,
    warnings,
    store: root.store,
    within,
    set: (key, record) => within(({ store }) => notes.set(store, key, record)),
    write: (key, text) =>
      within(({ store, bodies }) => notes.set(store, key, { body: bodies.fromBytes(Buffer.from(text)) })),
    read: (key) => within(({ store, bodies }) => bodies.bytes(notes.get(store, key).body).toString()),
    keys: () => Array.from(notes.entries(root.store), ([key]) => key),
    close: () => engine.close(),
  };
}

/** Every file below a folder, with a hash of its bytes. */
export function fingerprint(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(
    files.map((name) => [
      name,
      createHash("md5")
        .update(readFileSync(join(folder, name)))
        .digest("hex"),
    ]),
  );
}

/** The built engine in a process of its own, which checks no signatures. `wrapper` goes before `node`. */
export async function spawnServer(dataDir, wrapper = []) {
  const script = fileURLToPath(new URL("projects/server.mjs", import.meta.url));
  const [command, ...args] = [...wrapper, process.execPath, script, dataDir];
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const kill = () => {
    child.kill("SIGKILL");
    return exited;
  };
  onTestFinished(kill);
  for await (const endpoint of createInterface(child.stdout)) {
    const send = (method, path, body, headers) => fetch(endpoint + path, { method, body, headers });
    const call = (operation, input) =>
      send("POST", `/${operation}`, JSON.stringify(input), { "content-type": "application/json" });
    return { pid: child.pid, kill, send, call };
  }
  throw new Error("The server did not start.");
}
