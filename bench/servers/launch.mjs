import { fork } from "node:child_process";
import { once } from "node:events";
import { scratchFolder } from "../support/scratch.mjs";

/** The only key that s3rver knows. Bento is given it too, so that it verifies every signature. */
export const CREDENTIALS = { accessKeyId: "S3RVER", secretAccessKey: "S3RVER" };

export const EVERY_SERVER = ["bare", "bento", "fauxqs", "s3rver"];

/** Starts a server on loopback, in a process of its own that ends with this one. */
export async function launch(name, { seed, inMainThread } = {}) {
  const options = { credentials: [CREDENTIALS], seed };
  const settings = JSON.stringify({ name, options, inMainThread, directory: scratchFolder() });
  // s3rver encrypts its continuation tokens with DES.
  const execArgv = ["--no-warnings", ...(name === "s3rver" ? ["--openssl-legacy-provider"] : [])];
  const child = fork(new URL("process.mjs", import.meta.url), [settings], { execArgv });
  const exited = once(child, "exit");
  const died = exited.then(([code]) => Promise.reject(new Error(`${name} ended with code ${code}.`)));
  const nextMessage = async () => (await Promise.race([once(child, "message"), died]))[0];
  return {
    name,
    endpoint: await nextMessage(),
    /** The process's resident bytes, `now` and at their `peak`. */
    memory() {
      child.send("memory");
      return nextMessage();
    },
    async stop() {
      child.disconnect();
      await exited;
    },
  };
}

/** Starts the servers, and gives what `prepare` makes of each, by name. */
export async function launchAll(names, prepare) {
  const prepared = {};
  for (const name of names) prepared[name] = await prepare(await launch(name));
  return prepared;
}

/** Tells a bare server what to answer to every GET. */
export async function can({ endpoint }, body, headers = {}) {
  await fetch(`${endpoint}/canned`, { method: "PUT", body, headers: { reply: JSON.stringify(headers) } });
}
