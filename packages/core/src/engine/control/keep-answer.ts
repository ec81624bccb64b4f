import type { LoggedAnswer, RankedKey } from "../../persistence/saved-failures.js";
import type { Call } from "../../service/service.js";
import type { WireResponse } from "../../service/wire.js";

const MAX_BODY = 8 * 1024;
const MAX_RANKED = 100;
const CUSTOMER_KEY_HEADER = "x-amz-server-side-encryption-customer-algorithm";

/** A bounded copy of a response for the log. A stream is never read, and a secret never kept. */
export function keepAnswer(call: Call, { headers, body }: WireResponse): LoggedAnswer {
  const answer: LoggedAnswer = { headers };
  if (call.ranking) {
    answer.ranking = call.ranking
      .slice(0, MAX_RANKED)
      .map(({ key, distance }): RankedKey => ({ key, distance }));
    answer.ranked = call.ranking.length;
  }
  if (!body) return answer;
  if (headers[CUSTOMER_KEY_HEADER] || call.operation.startsWith("AssumeRole")) answer.omitted = "secret";
  else if (typeof body === "string" || body instanceof Uint8Array) Object.assign(answer, startOf(body));
  else answer.omitted = "streamed";
  return answer;
}

/** About how much memory an answer holds. */
export function sizeOf({ headers, body = "", ranking = [] }: LoggedAnswer): number {
  let bytes = 200 + body.length;
  for (const name in headers) bytes += 32 + (headers[name]?.length ?? 0);
  for (const { key } of ranking) bytes += 48 + key.length;
  return bytes;
}

function startOf(body: string | Uint8Array): Pick<LoggedAnswer, "body" | "omitted"> {
  const isWhole = body.length <= MAX_BODY;
  if (typeof body === "string")
    // Through a Buffer, since a slice would keep the whole string alive.
    return isWhole ? { body } : { body: String(Buffer.from(body.slice(0, MAX_BODY))), omitted: "rest" };
  const bytes = Buffer.from(body.buffer, body.byteOffset, Math.min(body.length, MAX_BODY));
  if (bytes.includes(0)) return { omitted: "binary" };
  // The cut may fall inside a character.
  const text = isWhole ? bytes.toString() : bytes.toString().replace(/\uFFFD$/, "");
  if (text.includes("\uFFFD")) return { omitted: "binary" };
  return isWhole ? { body: text } : { body: text, omitted: "rest" };
}
