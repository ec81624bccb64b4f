import type { Context } from "../../service/context.js";
import type { Call } from "../../service/service.js";
import { ServiceError } from "../../service/service-error.js";
import { isSignedWithV2 } from "../../service/signature-v2.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";
import { requests } from "../access/conditions.js";
import { acceptV2 } from "../access/signature-version.js";
import { addCorsHeaders } from "../cors/headers.js";
import { notImplemented } from "../errors.js";
import { checkAccelerated, checkRegion, requireBucket } from "../find-bucket.js";
import { addressOf } from "./address.js";
import { runWithChaos } from "./chaos.js";
import { addRequestId } from "./error-response.js";
import { type Members, readInput } from "./read-input.js";
import { recognise } from "./recognise.js";
import type { AnyRoute, Routes } from "./route.js";

const IN_ANY_REGION = ["CreateBucket", "GetBucketLocation", "PreflightRequest"];

/** One S3 request. Whatever is wrong with it is kept for `run` to throw, once it has been logged and matched. */
export class S3Call implements Call {
  readonly operation: string = "Unknown";
  bucket?: string;
  key?: string;
  readonly input: Members = {};
  #route: AnyRoute | undefined;
  #parseError: unknown;

  constructor(
    private readonly request: WireRequest,
    routes: Routes,
  ) {
    try {
      const address = addressOf(request);
      if (address.bucket !== undefined) this.input.Bucket = this.bucket = address.bucket;
      if (address.key !== undefined) this.input.Key = this.key = address.key;
      this.operation = recognise(request, address);
      this.#route = routes[this.operation];
      if (!this.#route) throw notImplemented(`the S3 operation ${this.operation}`);
    } catch (error) {
      this.#parseError = error;
    }
  }

  async prepare(context: Context): Promise<void> {
    const { request, input } = this;
    if (!this.#route) return;
    // A preflight's query is that of the request to come, and is for that request to answer for.
    if (request.method !== "OPTIONS") readInput(request, input);
    try {
      if (this.#route.read) Object.assign(input, await this.#route.read(request, input as never, context));
    } catch (error) {
      // S3 looks for the bucket before it reads a document.
      const isBadDocument = error instanceof ServiceError && error.code.startsWith("Malformed");
      if (isBadDocument && this.operation !== "CreateBucket")
        requireBucket(context, { Bucket: this.bucket ?? "" });
      throw error;
    }
    // A form names its key in its body.
    this.key = input.Key as string | undefined;
  }

  run(context: Context): WireResponse | Promise<WireResponse> {
    if (!this.#route) throw this.#parseError;
    requests.set(context, this.request);
    if (this.request.method !== "OPTIONS" && isSignedWithV2(this.request)) acceptV2(context, this.bucket);
    if (!IN_ANY_REGION.includes(this.operation)) checkRegion(context, this.bucket);
    if (this.request.headers.host?.includes(".s3-accelerate.")) checkAccelerated(context, this.bucket);
    const { operation, input, request } = this;
    const route = this.#route;
    const run = (): WireResponse | Promise<WireResponse> => route.run(context, input as never, request);
    return context.chaos ? runWithChaos(context, context.chaos, operation, input, run) : run();
  }

  finish(response: WireResponse, context: Context): void {
    addRequestId(response, context.requestId);
    addCorsHeaders(context, this.request, this.bucket, response);
  }
}
