import type { Call, Service } from "../service/service.js";
import type { Hangup, RequestBody, WireRequest, WireResponse } from "../service/wire.js";
import { authenticate } from "./authenticate.js";
import { chooseService, refuseOtherServices } from "./choose-service.js";
import { EngineContext, newRequestId } from "./context.js";
import type { Engine } from "./engine.js";
import { asServiceError, hintHeader } from "./refusals.js";
import { SCOPE_HEADER } from "./scopes.js";

/** One request, from its signature to its response. */
export class Exchange {
  readonly #requestId = newRequestId();
  #context: EngineContext | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly request: WireRequest,
  ) {}

  async run(): Promise<WireResponse | Hangup> {
    const service = chooseService(this.request, this.engine.parts.services);
    const call = service.route(this.request);
    let response: WireResponse;
    try {
      response = await this.#answer(service, call);
    } catch (thrown) {
      const error = asServiceError(thrown, this.#context?.scope);
      response = service.errorResponse(error, this.request, this.#requestId);
      Object.assign(response.headers, error.extras.headers);
      if (error.extras.hint) response.headers["x-bento-hint"] = hintHeader(error.extras.hint);
    }
    if (this.#context) {
      if (this.#context.scope.isOpen) call.finish?.(response, this.#context);
      this.#context.bodies.release();
    }
    return response;
  }

  async #answer(service: Service, call: Call): Promise<WireResponse> {
    const { engine, request } = this;
    const context = new EngineContext(
      engine,
      engine.scopes.resolve(request.headers[SCOPE_HEADER]),
      this.#requestId,
    );
    this.#context = context;
    if (service.name === "s3") refuseOtherServices(request);
    const { caller, region, body, deferred } = authenticate(
      request,
      context,
      service.name,
      engine.parts.anyRequestTime,
    );
    context.caller = caller;
    context.region = engine.options.region ?? region ?? context.region;
    request.body = body;
    if (deferred) await this.#prepareVerified(call, context, body);
    else if (call.prepare) await call.prepare(context);
    const response = await call.run(context);
    await engine.commit?.();
    return response;
  }

  /** Sees that the body is read, and so the signature checked, before the operation runs. */
  async #prepareVerified(call: Call, context: EngineContext, body: RequestBody): Promise<void> {
    let reading: Promise<void> | undefined;
    this.request.body = {
      ...body,
      read: (onChunk) => {
        reading ??= body.read(onChunk);
        return reading;
      },
    };
    await call.prepare?.(context);
    await this.request.body.read(() => undefined);
  }
}
