/**
 * For Bento's own plugins, and NOT a public API. It is a bundle of its own so that it loads at once.
 *
 * @module
 */
import { URL } from "node:url";
import { makeThreadAhead } from "../rpc/thread/server-thread.js";
import { originalEnvironment } from "../testing/environment/apply.js";

/** Lets the Worker of the first session boot while the plugin and its runner are still loading. */
export function bootServerThread(): void {
  try {
    makeThreadAhead(new URL("../worker.js", import.meta.url), originalEnvironment());
  } catch {
    // Starting the session meets the same fault, and reports it.
  }
}
