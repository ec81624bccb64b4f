import { AsyncLocalStorage } from "node:async_hooks";
import { processState } from "../process-state.js";

/** The scope that the running code belongs to, for each server that it may call, by port. */
const tags = processState("tags", () => new AsyncLocalStorage<Readonly<Record<string, string>>>());

export function runTagged<T>(port: string, tag: string, work: () => T): T {
  return tags.run({ ...tags.getStore(), [port]: tag }, work);
}

export function tagFor(port: string): string | undefined {
  return tags.getStore()?.[port];
}

/** The time that `global` gives, if fake timers or a spy have replaced its clock. */
export function fakedNow(global: typeof globalThis): number | undefined {
  const { Date: date } = global;
  return Function.prototype.toString.call(date.now).includes("[native code]") ? undefined : date.now();
}
