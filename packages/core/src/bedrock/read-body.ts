import { parseJsonObject } from "../service/rest-json.js";
import { readWhole, type WireRequest } from "../service/wire.js";
import { invalid } from "./errors.js";

const MAX_BODY = 25_000_000;

export function readBody({ body }: WireRequest): Promise<Buffer> {
  return readWhole(body, MAX_BODY, () =>
    invalid(
      `1 validation error detected: Value at 'body' failed to satisfy constraint: Member must have length less than or equal to ${MAX_BODY}`,
    ),
  );
}

/** For the request log, where the body of a call that Bento does not serve may be anything. */
export function jsonObjectIn(bytes: Buffer): Record<string, unknown> | undefined {
  try {
    return parseJsonObject(bytes);
  } catch {
    return undefined;
  }
}
