import type { ServiceName } from "../api/options.js";
import { hostedBucket } from "../s3/wire/address.js";
import type { Service } from "../service/service.js";
import { ServiceError } from "../service/service-error.js";
import type { WireRequest } from "../service/wire.js";
import { signedService } from "../signature/claim.js";
import { isUnsignedQuery } from "../sts/service.js";

/** One port serves them all. A signature names its service; an unsigned request is told by its shape. */
export function chooseService(
  request: WireRequest,
  services: Readonly<Record<ServiceName, Service>>,
): Service {
  const signed = signedService(request);
  if (signed === "s3vectors" || signed === "bedrock" || signed === "sts") return services[signed];
  if (signed === undefined && isUnsignedQuery(request) && !hostedBucket(request)) return services.sts;
  // Only Bedrock and its OpenAI route take an API key.
  if (request.headers.authorization?.startsWith("Bearer ")) return services.bedrock;
  if (signed === undefined && /^\/tags\/arn(:|%3A)aws[\w-]*(:|%3A)s3vectors/i.test(request.path))
    return services.s3vectors;
  if (signed !== undefined || request.method !== "POST") return services.s3;
  const { path, query } = request;
  if (query.size > 0) return services.s3;
  if (path.startsWith("/v1/") || path.startsWith("/model/")) return services.bedrock;
  // No bucket's name has a capital letter.
  return services.s3vectors.operations().includes(path.slice(1)) ? services.s3vectors : services.s3;
}

export function assertNotOtherService(request: WireRequest): void {
  const signed = signedService(request);
  if (signed === undefined || signed === "s3") return;
  throw new ServiceError(
    "NotImplemented",
    501,
    `Bento serves S3, S3 Vectors, Bedrock and STS, and this request is signed for "${signed}". Give that client another endpoint.`,
  );
}
