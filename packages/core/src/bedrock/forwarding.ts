import type { Context } from "../service/context.js";
import type { Call } from "../service/service.js";
import { ServiceError } from "../service/service-error.js";
import type { WireRequest, WireResponse } from "../service/wire.js";
import { NotServedError } from "./errors.js";
import { authorizeCall } from "./permissions.js";
import { readBody } from "./read-body.js";
import { forwardTarget, type Route } from "./routes.js";

/** Runs a call, and passes it on to the server that `forward` names if Bento does not serve it. */
export class Forwarding implements Call {
  readonly operation: string;
  forwarded: Call["forwarded"];
  #body: Buffer | undefined;
  #isServed = true;

  constructor(
    private readonly request: WireRequest,
    private readonly route: Route,
    private readonly call: Call,
  ) {
    this.operation = call.operation;
  }

  get input(): object | undefined {
    return this.call.input;
  }

  get prompt(): string | undefined {
    return this.call.prompt;
  }

  async prepare(context: Context): Promise<void> {
    if (this.#server(context) === undefined) return this.call.prepare?.(context);
    const body = await readBody(this.request);
    this.#body = body;
    this.request.body = { length: body.length, trailers: {}, read: async (onChunk) => onChunk(body) };
    try {
      await this.call.prepare?.(context);
    } catch (error) {
      if (!isNotServed(error)) throw error;
      // Passed on in `run`, so that fault rules come first.
      this.#isServed = false;
    }
  }

  async run(context: Context): Promise<WireResponse> {
    const server = this.#server(context);
    if (server === undefined) return this.call.run(context);
    try {
      if (this.#isServed) return await this.call.run(context);
    } catch (error) {
      if (!isNotServed(error)) throw error;
    }
    const { model } = (this.input ?? {}) as { model?: unknown };
    authorizeCall(context, this.request, this.route, typeof model === "string" ? model : undefined);
    this.forwarded = forwardTarget(this.request);
    const { proxy } = await import("../forward/proxy.js");
    return proxy(this.forwarded, server, this.request, this.#body as Buffer);
  }

  #server({ options }: Context): string | undefined {
    return options.forward?.[forwardTarget(this.request)];
  }
}

function isNotServed(error: unknown): boolean {
  return (
    error instanceof NotServedError || (error instanceof ServiceError && error.code === "NotImplemented")
  );
}
