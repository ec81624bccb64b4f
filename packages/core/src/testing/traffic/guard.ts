import { networkInterfaces, hostname as ownName } from "node:os";
import type { BentoError } from "../../api/bento-error.js";
import { bentoError } from "../../api/bento-error.js";
import type { ServiceName } from "../../api/options.js";
import { awsHostOf } from "../../service/aws-hosts.js";
import { isLoopback, type Outgoing } from "./outgoing.js";
import { signedFor } from "./signed-for.js";

export const SERVICE_TITLES: Record<ServiceName, string> = {
  s3: "S3",
  s3vectors: "S3 Vectors",
  bedrock: "Bedrock",
  sts: "STS",
};

/** Which of `services` a request is for, going by its signature. */
export function serviceOf(request: Outgoing, services: readonly ServiceName[]): ServiceName | undefined {
  // By name too, because HTTP/2 connects before it signs. This takes in VPC endpoints.
  const isBedrock =
    /(?:^|\.)bedrock-(?:agent-)?runtime(?:-fips)?\..*\.(?:amazonaws\.com(?:\.cn)?|api\.aws)$/.test(
      request.hostname,
    );
  const name = isBedrock ? "bedrock" : signedFor(request);
  // STS holds no data, and another emulator may be serving it.
  return services.find((service) => service === name && service !== "sts");
}

/** The service whose own address this is. Only S3 has public data, so only its requests need a signature to count. */
export function servedAs(request: Outgoing, services: readonly ServiceName[]): ServiceName | undefined {
  const service = awsHostOf(request.hostname)?.service;
  if (!service || !services.includes(service)) return undefined;
  return service !== "s3" || signedFor(request) !== undefined ? service : undefined;
}

export function isThisMachine(hostname: string): boolean {
  if (isLoopback(hostname) || hostname === ownName().toLowerCase()) return true;
  return Object.values(networkInterfaces()).some((list) => list?.some(({ address }) => address === hostname));
}

export function stopped(message: string): BentoError {
  return bentoError("Guarded", message);
}

export function stoppedElsewhere(service: ServiceName, hostname: string): BentoError {
  return stopped(
    `Stopped a request to ${SERVICE_TITLES[service]} at ${hostname}, which is not on this machine.\n` +
      "If the app reads its endpoint from a variable of its own, point that at Bento: " +
      'env: { S3_ENDPOINT: "{endpoint}" }\n' +
      `If the request is meant to leave, drop "${service}" from the services option, or set guard: false.`,
  );
}

export function stoppedForSharedEndpoint(service: string, hostname: string, setting: string): BentoError {
  return stopped(
    `Stopped a request to ${hostname}, which ${setting} would have sent elsewhere.\n` +
      `Under urls: "aws", Bento sets that aside, since it would move S3 too. Give this service a variable of its own, ` +
      `such as AWS_ENDPOINT_URL_${service.toUpperCase().replaceAll("-", "_")}.`,
  );
}
