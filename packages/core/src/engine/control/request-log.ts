import type { LoggedRequest, RequestFilter } from "../../api/controls.js";
import type { ServiceName } from "../../api/options.js";
import type { Call } from "../../service/service.js";
import type { ScopeLocal } from "../scopes.js";
import { keepInput } from "./keep-input.js";
import { matchesFilter } from "./request-filter.js";

const MAX_ENTRIES = 5000;
const MAX_BYTES = 16 * 1024 * 1024;
const MAX_TEXT = 2000;

export type Outcome = Pick<LoggedRequest, "status" | "error" | "message" | "hint" | "fault">;

/** Holds the live call until the request ends, and a bounded copy of it afterwards. */
export interface LogEntry {
  state: { service: ServiceName; call: Call; time: number } | { request: LoggedRequest };
  bytes: number;
}

/** One scope's latest requests, in the order they arrived. */
export class RequestLog {
  dropped = 0;
  readonly #entries = new Set<LogEntry>();
  // Stays at the oldest entry: a new iterator would have to step over every deleted one.
  readonly #oldest = this.#entries.values();
  #bytes = 0;

  begin(service: ServiceName, call: Call, time: number): LogEntry {
    const entry: LogEntry = { state: { service, call, time }, bytes: 0 };
    this.#entries.add(entry);
    return entry;
  }

  end(entry: LogEntry, outcome: Outcome): void {
    const { request, bytes } = describe(entry);
    Object.assign(request, outcome);
    if (outcome.message) request.message = shortened(outcome.message);
    if (outcome.hint) request.hint = shortened(outcome.hint);
    entry.state = { request };
    if (!this.#entries.has(entry)) return;
    this.#bytes += bytes - entry.bytes;
    entry.bytes = bytes;
    while (this.#entries.size > MAX_ENTRIES || this.#bytes > MAX_BYTES) {
      const oldest = this.#oldest.next().value as LogEntry;
      this.#entries.delete(oldest);
      this.#bytes -= oldest.bytes;
      this.dropped++;
    }
  }

  list(filter: RequestFilter = {}): LoggedRequest[] {
    return Array.from(this.#entries, (entry) => describe(entry).request).filter((request) =>
      matchesFilter(filter, request),
    );
  }
}

function shortened(text: string): string {
  return text.length > MAX_TEXT ? `${Buffer.from(text.slice(0, MAX_TEXT))}...` : text;
}

function describe({ state, bytes }: LogEntry): { request: LoggedRequest; bytes: number } {
  if ("request" in state) return { request: state.request, bytes };
  const { service, call, time } = state;
  const kept = keepInput(call.input ?? {});
  const request: LoggedRequest = {
    service,
    operation: call.operation,
    input: kept.input,
    time: new Date(time),
  };
  if (call.bucket !== undefined) request.bucket = shortened(call.bucket);
  if (call.key !== undefined) request.key = shortened(call.key);
  if (call.index !== undefined) request.index = shortened(call.index);
  if (kept.trimmed) request.inputTrimmed = true;
  // Kept whole, however long: `.not.toHaveReceived` would pass on a part that was cut.
  if (call.prompt !== undefined) request.prompt = call.prompt;
  if (call.forwarded) request.forwarded = call.forwarded;
  return { request, bytes: kept.bytes + (call.prompt?.length ?? 0) };
}

export const requestLog: ScopeLocal<RequestLog> = { create: () => new RequestLog(), endsAtReset: true };
