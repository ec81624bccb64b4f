import { AsyncLocalStorage } from "node:async_hooks";
import { processState } from "../../support/process-state.js";

/** The scope that the running code belongs to, for each server that it may call, by port. */
export type ScopesByPort = Readonly<Record<string, string>>;

export const currentScopes: AsyncLocalStorage<ScopesByPort> = processState(
  "currentScopes",
  () => new AsyncLocalStorage(),
);

export function runInScope<T>(port: string, scope: string, work: () => T): T {
  return currentScopes.run({ ...currentScopes.getStore(), [port]: scope }, work);
}

export function currentScope(port: string): string | undefined {
  return currentScopes.getStore()?.[port];
}

/** The time that `global` gives, if fake timers or a spy have replaced its clock. */
export function fakedNow(global: typeof globalThis): number | undefined {
  const { Date: date } = global;
  return Function.prototype.toString.call(date.now).includes("[native code]") ? undefined : date.now();
}
