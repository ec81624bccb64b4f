import { AsyncLocalStorage } from "node:async_hooks";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { processState } from "../../support/process-state.js";

const INCOMING = "http.server.request.start";

/** The scope that the running code belongs to, for each server that it may call, by port. */
const tags = processState("tags", () => new AsyncLocalStorage<Readonly<Record<string, string>>>());

export function runTagged<T>(port: string, tag: string, work: () => T): T {
  return tags.run({ ...tags.getStore(), [port]: tag }, work);
}

export function tagFor(port: string): string | undefined {
  return tags.getStore()?.[port];
}

/**
 * A server's handlers run as whichever test started it. Once that test is over, as with a fixture
 * that lasts for a file, a new request to the server is no longer its work. Returns its undoing.
 */
export function untagIncomingRequests(port: string, isOver: (tag: string) => boolean): () => void {
  const onRequest = (): void => {
    const { [port]: tag, ...others } = tags.getStore() ?? {};
    if (tag !== undefined && isOver(tag)) tags.enterWith(others);
  };
  subscribe(INCOMING, onRequest);
  return () => unsubscribe(INCOMING, onRequest);
}

/** The time that `global` gives, if fake timers or a spy have replaced its clock. */
export function fakedNow(global: typeof globalThis): number | undefined {
  const { Date: date } = global;
  return Function.prototype.toString.call(date.now).includes("[native code]") ? undefined : date.now();
}
