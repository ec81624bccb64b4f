import { performance } from "node:perf_hooks";
import type { LoggedRequest, RequestFilter } from "../../api/controls.js";
import type { ServiceName } from "../../api/options.js";
import type { LoggedAnswer, TracedRequest } from "../../persistence/saved-failures.js";
import type { Call } from "../../service/service.js";
import type { WireResponse } from "../../service/wire.js";
import type { ScopeLocal } from "../scopes.js";
import { keepAnswer, sizeOf } from "./keep-answer.js";
import { keepInput } from "./keep-input.js";
import { matchesFilter } from "./request-filter.js";

const MAX_ENTRIES = 5000;
const MAX_BYTES = 16 * 1024 * 1024;
// Apart from MAX_BYTES, so that answers never push out a request that a matcher needs.
const MAX_ANSWER_BYTES = 4 * 1024 * 1024;
const MAX_TEXT = 2000;

export type Outcome = Pick<LoggedRequest, "status" | "error" | "message" | "hint" | "fault">;

/** Holds the live call until the request ends, and a bounded copy of it afterwards. */
export interface LogEntry {
  state: { service: ServiceName; call: Call; time: number } | { request: LoggedRequest };
  bytes: number;
  readonly id: number;
  readonly began: number;
  duration?: number;
}

/** One scope's latest requests, in the order they arrived. */
export class RequestLog {
  dropped = 0;
  /** Goes up whenever a request begins or ends. */
  revision = 0;
  readonly #entries = new Set<LogEntry>();
  // Stays at the oldest entry: a new iterator would have to step over every deleted one.
  readonly #oldest = this.#entries.values();
  #bytes = 0;
  /** By the request's id, oldest first. */
  readonly #answers = new Map<number, LoggedAnswer>();
  readonly #oldestAnswer = this.#answers.entries();
  #answerBytes = 0;
  #count = 0;
  #firstBegan: number | undefined;

  begin(service: ServiceName, call: Call, time: number): LogEntry {
    const began = performance.now();
    const entry: LogEntry = { state: { service, call, time }, bytes: 0, id: ++this.#count, began };
    this.#firstBegan ??= began;
    this.revision++;
    this.#entries.add(entry);
    return entry;
  }

  end(entry: LogEntry, outcome: Outcome, response?: WireResponse): void {
    if (outcome.error !== "NoResponse") entry.duration = performance.now() - entry.began;
    this.revision++;
    if (response && "call" in entry.state) this.#keep(entry.id, keepAnswer(entry.state.call, response));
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

  /** As `list`, with each request's timing and, for the latest ones, its answer. */
  trace(): TracedRequest[] {
    return Array.from(this.#entries, (entry) => ({
      ...describe(entry).request,
      id: entry.id,
      start: entry.began - (this.#firstBegan as number),
      duration: entry.duration,
      answer: this.#answers.get(entry.id),
    }));
  }

  #keep(id: number, answer: LoggedAnswer): void {
    this.#answers.set(id, answer);
    this.#answerBytes += sizeOf(answer);
    while (this.#answerBytes > MAX_ANSWER_BYTES) {
      const [oldId, old] = this.#oldestAnswer.next().value as [number, LoggedAnswer];
      this.#answers.delete(oldId);
      this.#answerBytes -= sizeOf(old);
    }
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
