import { BentoError } from "../../api/bento-error.js";
import type { RequestFilter } from "../../api/controls.js";
import { resolveIndex } from "../../s3vectors/load.js";
import { vectorBuckets, vectorIndexes } from "../../s3vectors/state.js";
import { didYouMean } from "../../support/suggest.js";
import { checkFilter } from "../control/request-filter.js";
import { namesIndex } from "../control/request-keys.js";
import { requestLog } from "../control/request-log.js";
import { NETWORK_FAULTS } from "../control/rules.js";
import { namedBucket } from "../find-named.js";
import type { CommandContext } from "./command.js";

const WHERE = "toHaveReceived()";

/** Refuses a description that fits no request because of a slip in it, on which `.not` would pass. */
export function checkRequest(
  context: CommandContext,
  { error, ...filter }: RequestFilter & { error?: string },
): void {
  const { engine, scope, store } = context;
  const services = checkFilter(WHERE, filter, Object.values(engine.parts.services));
  const sent = scope.local(requestLog).list();
  const errors = [
    ...services.flatMap((service) => Object.keys(service.errors())),
    ...NETWORK_FAULTS,
    ...sent.flatMap((request) => request.error ?? []),
  ];
  // The services can raise a few errors besides those, so only a near miss is taken for a slip.
  const slip = error === undefined || errors.includes(error) ? "" : didYouMean(error, errors);
  if (slip) throw new BentoError(`${WHERE} knows no error "${error}".${slip}`);

  const { operation, bucket, index } = filter;
  if (/^Create(?:Bucket|VectorBucket|Index)$/.test(String(operation))) return;
  if (typeof bucket === "string") {
    const isKnown = vectorBuckets.get(store, bucket) || sent.some((request) => request.bucket === bucket);
    if (!isKnown) namedBucket(context, bucket);
  }
  if (typeof index === "string") {
    const known = [
      ...Array.from(vectorIndexes.entries(store), ([id]) => id),
      ...sent.map((request) => request.index),
    ];
    if (!known.some((id) => namesIndex(index, id))) resolveIndex(context, index);
  }
}
