import type { ServiceName } from "../api/options.js";

export interface AwsHost {
  service: ServiceName;
  /** In a virtual-hosted name. */
  bucket?: string;
}

const REGION = "[a-z]{2,4}(?:-[a-z]+)+-\\d+";
const DOMAIN = "(?:amazonaws\\.(?:com|com\\.cn|eu)|api\\.aws|api\\.amazonwebservices\\.(?:com\\.cn|eu))";
const regional = (prefix: string): RegExp => new RegExp(`^${prefix}(?:-fips)?\\.${REGION}\\.${DOMAIN}$`);

/** Access points, directory buckets and website endpoints have other names, and are not served. */
const HOSTS: [ServiceName, RegExp][] = [
  [
    "s3",
    new RegExp(
      `^(?:(.+)\\.)?s3(?:-fips|-accelerate|-external-1)?(?:\\.dualstack)?(?:[.-]${REGION})?\\.${DOMAIN}$`,
    ),
  ],
  ["s3vectors", regional("s3vectors")],
  ["bedrock", regional("bedrock-(?:agent-)?runtime")],
  ["sts", regional("sts")],
  ["sts", /^sts\.amazonaws\.com$/],
];

/** The longest name in DNS. It also bounds the patterns' work. */
const MAX_NAME = 253;

/** Which of our services AWS runs at this name, given in lower case and without a port. */
export function awsHostOf(hostname: string): AwsHost | undefined {
  if (!isAwsName(hostname)) return undefined;
  for (const [service, pattern] of HOSTS) {
    const found = pattern.exec(hostname);
    if (found) return { service, bucket: found[1] };
  }
  return undefined;
}

const ANY_SERVICE = new RegExp(`\\.${DOMAIN}$`);

export function isAwsName(hostname: string): boolean {
  return hostname.length <= MAX_NAME && ANY_SERVICE.test(hostname);
}
