import type { Context } from "../../service/context.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";

/** Runs before every operation that comes over the wire. */
export function beforeOperation(
  _context: Context,
  _request: WireRequest,
  _bucket: string | undefined,
): void {}

/** Runs on every response, errors included. */
export function addCorsHeaders(
  _context: Context,
  _request: WireRequest,
  _bucket: string | undefined,
  _response: WireResponse,
): void {}
