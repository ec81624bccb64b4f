import type { NetworkFault } from "../api/controls.js";
import { CLOCK_HEADER, depthOf, SCOPE_HEADER } from "../service/scope-header.js";
import type { Call, Service } from "../service/service.js";
import { ServiceError } from "../service/service-error.js";
import type { Hangup, RequestBody, WireRequest, WireResponse } from "../service/wire.js";
import { debug } from "../support/debug.js";
import { authenticate } from "./authenticate.js";
import { assertNotOtherService, chooseService } from "./choose-service.js";
import { EngineContext, newRequestId } from "./context.js";
import { withActingRole } from "./control/act-as.js";
import { chaosCounts, chaosFor } from "./control/chaos.js";
import { describeCall, printable } from "./control/describe-request.js";
import { withEarlierTest } from "./control/earlier-tests.js";
import { permissions } from "./control/permissions.js";
import { type LogEntry, type Outcome, type RequestLog, requestLog } from "./control/request-log.js";
import { effectsOn, faultForKey } from "./control/rules.js";
import { stall } from "./control/stall.js";
import { asServiceError, hintHeader } from "./convert-errors.js";
import type { Engine } from "./engine.js";

/** One request's steps: scope, signature, fault rules, operation, log. */
export class Exchange {
  readonly #requestId = newRequestId();
  readonly #service: Service;
  readonly #call: Call;
  readonly #outcome: Outcome = {};
  #context: EngineContext | undefined;
  #logged: { log: RequestLog; entry: LogEntry } | undefined;
  #networkFault: NetworkFault | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly request: WireRequest,
  ) {
    this.#service = chooseService(request, engine.parts.services);
    this.#call = this.#service.route(request);
  }

  async run(): Promise<WireResponse | Hangup> {
    let response: WireResponse | undefined;
    try {
      response = await this.#answer(this.#enterScope());
    } catch (error) {
      response = this.#errorResponse(error);
    }
    const context = this.#context;
    try {
      if (response && context?.scope.isOpen) this.#call.finish?.(response, context);
    } finally {
      context?.bodies.release();
    }
    debug?.(this.#debugLine(response));
    if (this.#networkFault || !response) return this.#hangUp(response);
    this.#outcome.status = response.status;
    this.#logged?.log.end(this.#logged.entry, this.#outcome, response);
    return response;
  }

  #debugLine(response: WireResponse | undefined): string {
    const { headers } = this.request;
    const outcome = [response?.status, this.#networkFault ?? this.#outcome.error].filter(Boolean).join(" ");
    const scope = this.#context?.scope.description;
    const found = headers[SCOPE_HEADER] === undefined ? "as the one that is running" : "by its scope header";
    const where = scope ? `in the ${scope.kind} "${scope.label}" (${scope.id}), ${found}` : "in no scope";
    return printable(`${describeCall(this.#call)} at ${headers.host} -> ${outcome}, ${where}`);
  }

  #enterScope(): EngineContext {
    const { engine, request } = this;
    const call = this.#call;
    const scopeHeader = request.headers[SCOPE_HEADER];
    const scope = engine.scopes.resolve(scopeHeader, () => describeCall(call));
    const context = new EngineContext(
      engine,
      { scope, depth: depthOf(scopeHeader), sourceIp: request.remoteAddress },
      this.#requestId,
    );
    this.#context = context;
    context.faultForKey = (key) => faultForKey(scope.store, this.#service, call, key);
    const fakeTime = Number(request.headers[CLOCK_HEADER]);
    if (Number.isFinite(fakeTime)) context.fakeTime = fakeTime;
    if (engine.options.chaos !== undefined)
      context.chaos = chaosFor(engine.options.chaos, scope.local(chaosCounts), call);
    const needed = scope.local(permissions);
    context.needed = (action, resource) => needed.add(action, resource);
    const log = scope.local(requestLog);
    this.#logged = { log, entry: log.begin(this.#service.name, call, context.now()) };
    return context;
  }

  /** Gives nothing when a fault keeps the request from arriving. */
  async #answer(context: EngineContext): Promise<WireResponse | undefined> {
    const { engine, request } = this;
    const call = this.#call;
    if (this.#service.name === "s3") assertNotOtherService(request);
    const { caller, region, body, deferred } = authenticate(
      request,
      context,
      this.#service.name,
      engine.parts.anyRequestTime,
    );
    context.caller = withActingRole(context, caller, request);
    context.region = engine.options.region ?? region ?? context.region;
    request.body = body;
    if (deferred) await this.#prepareVerified(context, body);
    else if (call.prepare) await call.prepare(context);

    const effects = effectsOn(context.store, this.#service, call);
    if (effects?.delay) await stall(context.scope, effects.delay);
    if (effects?.fault) {
      this.#outcome.fault = true;
      if (effects.fault instanceof ServiceError) throw effects.fault;
      this.#networkFault = effects.fault;
      if (effects.fault === "ConnectionReset" || effects.fault === "NoResponse") return undefined;
    }

    const response = await call.run(context);
    if (engine.commit) await engine.commit();
    return response;
  }

  /** Sees that the body is read, and so the signature checked, before the operation runs. */
  async #prepareVerified(context: EngineContext, body: RequestBody): Promise<void> {
    let reading: Promise<void> | undefined;
    const read: RequestBody["read"] = (onChunk) => {
      reading ??= body.read(onChunk);
      return reading;
    };
    this.request.body = { ...body, read };
    await this.#call.prepare?.(context);
    await read(() => undefined);
  }

  #errorResponse(thrown: unknown): WireResponse {
    const error = asServiceError(
      withEarlierTest(thrown, this.#context?.scope, this.#call),
      this.#context?.scope,
    );
    const { hint, headers } = error.extras;
    const response = this.#service.errorResponse(error, this.request, this.#requestId);
    Object.assign(response.headers, headers);
    if (hint) response.headers["x-bento-hint"] = hintHeader(hint);
    // The log names the error as the client sees it, which the JSON services may have translated.
    this.#outcome.error = response.headers["x-amzn-errortype"]?.split(":")[0] ?? error.code;
    this.#outcome.message = error.message;
    if (hint) this.#outcome.hint = hint;
    return response;
  }

  async #hangUp(response: WireResponse | undefined): Promise<Hangup> {
    const fault = this.#networkFault;
    this.#logged?.log.end(this.#logged.entry, { error: fault, fault: true });
    if (fault === "TruncatedBody") return { hangup: true, cutShort: response };
    if (typeof response?.body === "object" && "destroy" in response.body) response.body.destroy();
    if (fault === "NoResponse" && this.#context) {
      // A socket that is not being read never tells that the client has gone.
      this.request.body.read(() => undefined).catch(() => undefined);
      await stall(this.#context.scope, this.request.gone());
    }
    return { hangup: true };
  }
}
