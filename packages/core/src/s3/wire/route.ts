import type { Context } from "../../service/context.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";

/** Binds one operation to HTTP. `input` arrives with the bucket, the key, and every header and parameter. */
export interface Route<Input> {
  /** Reads a small payload, with `readPayload`, into more members of the input. Fault rules see them. */
  read?(request: WireRequest, input: Input, context: Context): Promise<Partial<Input>>;
  run(context: Context, input: Input, request: WireRequest): WireResponse | Promise<WireResponse>;
}

/** By operation name, as `catalogue.ts` spells it. */
export type Routes = Readonly<Record<string, AnyRoute>>;

export interface AnyRoute {
  read?(request: WireRequest, input: never, context: Context): Promise<object>;
  run(context: Context, input: never, request: WireRequest): WireResponse | Promise<WireResponse>;
}

/** Gives both steps of a route the same input type. */
export function route<Input>(steps: Route<Input>): Route<Input> {
  return steps;
}
