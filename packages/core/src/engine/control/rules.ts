import type { NetworkFault, RequestFilter } from "../../api/controls.js";
import type { Call, Service } from "../../service/service.js";
import { ServiceError } from "../../service/service-error.js";
import type { Store } from "../../store/store.js";
import { Table } from "../../store/table.js";
import { matchesFilter } from "./request-filter.js";

export const NETWORK_FAULTS: readonly NetworkFault[] = [
  "ConnectionReset",
  "TruncatedBody",
  "NoResponse",
  "LostResponse",
];

/** A fault or a delay. Its count lives in the store, so each test starts from its baseline's. */
export interface Rule {
  /** Chosen by the handle, since a call in a describe body is made again when its block starts. */
  readonly id: string;
  /** The scope that made it. Under `reset: file` its store, and snapshots of that, outlive it. */
  readonly scope: { readonly isOpen: boolean };
  readonly filter: RequestFilter;
  readonly error?: string;
  /** In place of the error's own. */
  readonly status?: number;
  readonly ms?: number;
  readonly after: number;
  readonly times: number;
  readonly seen: number;
}

/** In the order they were made. */
const rules: Table<Rule> = new Table("rules", { transient: true });

let made = 0;

export function addRule(store: Store, rule: Rule): void {
  rules.set(store, String(made++).padStart(12, "0"), rule);
}

export function removeRule(store: Store, id: string): void {
  const found = [...rules.entries(store)].find(([, rule]) => rule.id === id);
  if (found) rules.delete(store, found[0]);
}

function liveRules(store: Store): [slot: string, rule: Rule][] {
  return [...rules.entries(store)].filter(([, rule]) => rule.scope.isOpen);
}

/** The faults and delays that no request has reached. */
export function unusedRules(store: Store): Rule[] {
  return liveRules(store)
    .map(([, rule]) => rule)
    .filter(({ seen }) => seen === 0);
}

export interface Effects {
  delay: number;
  fault: NetworkFault | ServiceError | undefined;
}

/** What the rules do to a request. Delays add up; the first fault that is due wins. */
export function effectsOn(store: Store, service: Service, call: Call): Effects | undefined {
  if (rules.size(store) === 0) return undefined;
  const effects: Effects = { delay: 0, fault: undefined };
  for (const [slot, rule] of liveRules(store)) {
    if (!matchesFilter(rule.filter, call)) continue;
    if (rule.error === undefined) {
      if (isDue(store, slot, rule)) effects.delay += rule.ms ?? 0;
      continue;
    }
    const fault = faultOf(rule.error, service, rule.status);
    // AWS reports these key by key, in a reply that succeeds.
    const perKey =
      call.operation === "DeleteObjects" && rule.filter.key !== undefined && fault instanceof ServiceError;
    if (fault && !perKey && !effects.fault && isDue(store, slot, rule)) effects.fault = fault;
  }
  return effects;
}

/** The error for one key of a DeleteObjects. */
export function faultForKey(
  store: Store,
  service: Service,
  call: Call,
  key: string,
): ServiceError | undefined {
  if (rules.size(store) === 0) return undefined;
  for (const [slot, rule] of liveRules(store)) {
    if (rule.error === undefined || rule.filter.key === undefined) continue;
    if (!matchesFilter(rule.filter, { operation: call.operation, bucket: call.bucket, key })) continue;
    const fault = faultOf(rule.error, service);
    if (fault instanceof ServiceError && isDue(store, slot, rule)) return fault;
  }
  return undefined;
}

/** Counts one more match. */
function isDue(store: Store, slot: string, rule: Rule): boolean {
  rules.set(store, slot, { ...rule, seen: rule.seen + 1 });
  return rule.seen >= rule.after && rule.seen < rule.after + rule.times;
}

function faultOf(name: string, service: Service, status?: number): NetworkFault | ServiceError | undefined {
  const errors = service.errors();
  const known = Object.hasOwn(errors, name) ? errors[name] : undefined;
  return known
    ? new ServiceError(name, status ?? known.status, known.message)
    : NETWORK_FAULTS.find((fault) => fault === name);
}
