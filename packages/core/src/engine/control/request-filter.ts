import { bentoError } from "../../api/bento-error.js";
import type { RequestFilter } from "../../api/controls.js";
import type { Call, Service } from "../../service/service.js";
import { didYouMean } from "../../support/suggest.js";
import { keysAndPathsOf, keysOf, namesIndex } from "./request-keys.js";

const TARGETS = ["bucket", "key", "index"] as const;
export const FILTER_FIELDS = ["operation", "bucket", "key", "index"] as const;

type Matchable = Pick<Call, "operation" | "bucket" | "key" | "index" | "input">;

/** Throws for a filter that could never match. Returns the services that its operations belong to. */
export function checkFilter(where: string, filter: RequestFilter, services: readonly Service[]): Service[] {
  for (const field of TARGETS) {
    const pattern = filter[field];
    if (pattern === undefined || typeof pattern === "string" || pattern instanceof RegExp) continue;
    throw bentoError("BadArgument", `${where} takes text or a RegExp as "${field}".`);
  }
  const lacking = (service: Service, operation: string): string | undefined =>
    TARGETS.find((field) => filter[field] !== undefined && !service.targets(operation)[field]);
  if (filter.operation === undefined)
    return services.filter((service) => service.operations().some((name) => !lacking(service, name)));
  const names = [filter.operation].flat();
  if (names.length === 0)
    throw bentoError(
      "BadArgument",
      `${where} was given no operations. Name some, or leave "operation" out for all.`,
    );
  return names.map((name) => {
    const service = services.find((each) => each.operations().includes(name));
    const field = service && lacking(service, name);
    if (field)
      throw bentoError(
        "BadArgument",
        `${where} could never match, since ${name} names no ${field}. Leave "${field}" out.`,
      );
    if (service) return service;
    const suggestion = didYouMean(
      String(name).replace(/Command$/, ""),
      services.flatMap((each) => each.operations()),
    );
    throw bentoError(
      "BadArgument",
      `${where} knows no operation "${name}".${suggestion}\nOperations have the SDK's names without "Command", such as PutObject or QueryVectors.`,
    );
  });
}

export function matchesText(pattern: string | RegExp | undefined, text: string | undefined): boolean {
  if (pattern === undefined) return true;
  // `search` ignores the `lastIndex` that a global RegExp would carry from one request to the next.
  return text !== undefined && (typeof pattern === "string" ? pattern === text : text.search(pattern) >= 0);
}

/** `index` is `vectorBucket/name`, and may be asked for by that, by its name or by its ARN. */
export function matchesIndex(pattern: string | RegExp | undefined, index: string | undefined): boolean {
  if (typeof pattern === "string") return namesIndex(pattern, index);
  return matchesText(pattern, index) || matchesText(pattern, index?.slice(index.indexOf("/") + 1));
}

export function matchesFilter(filter: RequestFilter, call: Matchable): boolean {
  return (
    (filter.operation === undefined || [filter.operation].flat().includes(call.operation)) &&
    matchesText(filter.bucket, call.bucket) &&
    matchesIndex(filter.index, call.index) &&
    matchesKey(filter, call)
  );
}

function matchesKey({ key, bucket, index }: RequestFilter, call: Matchable): boolean {
  if (key === undefined) return true;
  if (typeof key === "string" && (bucket ?? index) === undefined) return keysAndPathsOf(call).includes(key);
  return keysOf(call).some((each) => matchesText(key, each));
}
