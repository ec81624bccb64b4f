import { networkInterfaces, hostname as ownName } from "node:os";
import { BentoError } from "../../api/bento-error.js";
import type { ServiceName } from "../../api/options.js";
import { isLoopback, type Outgoing } from "./outgoing.js";

const NAMES: Record<ServiceName, string> = { s3: "S3", s3vectors: "S3 Vectors", bedrock: "Bedrock" };

function serviceOf({ hostname, path, authorization = "" }: Outgoing): ServiceName | undefined {
  // By name too, because HTTP/2 connects before it signs.
  if (/(?:^|\.)bedrock-runtime(?:-fips)?\..*\.(?:amazonaws\.com(?:\.cn)?|api\.aws)$/.test(hostname))
    return "bedrock";
  // An API key names no service.
  if (authorization.startsWith("Bearer ") && /\/model\/[^/]+\/(?:invoke|converse)/.test(path))
    return "bedrock";
  const query = new URLSearchParams(path.split("?")[1]);
  const credential = /Credential=([^,\s]+)/.exec(authorization)?.[1] ?? query.get("X-Amz-Credential") ?? "";
  const signedFor = /\/([\w-]+)\/aws4_request$/.exec(credential)?.[1];
  if (signedFor === "s3vectors" || signedFor === "bedrock") return signedFor;
  if (signedFor && /^s3(?:express|-outposts|-object-lambda)?$/.test(signedFor)) return "s3";
  const isVersion2 = /^AWS \S+:/.test(authorization) || (query.has("AWSAccessKeyId") && query.has("Expires"));
  return isVersion2 ? "s3" : undefined;
}

function isThisMachine(hostname: string): boolean {
  if (hostname === ownName().toLowerCase()) return true;
  return Object.values(networkInterfaces()).some((list) => list?.some(({ address }) => address === hostname));
}

/** Stops what is signed for one of `services` and bound for another machine. */
export function createGuard(services: readonly ServiceName[]): (request: Outgoing) => void {
  return (request) => {
    if (isLoopback(request.hostname)) return;
    const service = serviceOf(request);
    if (!service || !services.includes(service) || isThisMachine(request.hostname)) return;
    throw new BentoError(
      `Stopped a request to ${NAMES[service]} at ${request.hostname}, which is not on this machine.\n` +
        "If the app reads its endpoint from a variable of its own, point that at Bento: " +
        'env: { S3_ENDPOINT: "{endpoint}" }\n' +
        `If the request is meant to leave, drop "${service}" from the services option, or set guard: false.`,
      { code: "Guarded" },
    );
  };
}
