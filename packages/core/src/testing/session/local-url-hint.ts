/** What the SDK says when a setting needs AWS's own addresses, and what `new URL` says of lib-storage's Location. */
const NEEDS_AWS_URLS =
  /cannot be combined with (?:FIPS|S3 Accelerate)|Cannot set dual-stack in combination|(?:FIPS|Dualstack) and custom endpoint/i;

function textOf(error: unknown, depth = 0): string {
  if (typeof error !== "object" || error === null) return String(error ?? "");
  const { message, input, actual, cause } = error as Record<string, unknown>;
  const parts = [message, input, actual].filter((part) => typeof part === "string");
  return [...parts, depth < 3 ? textOf(cause, depth + 1) : ""].join("\n");
}

/** The line for a failure that comes of the SDK knowing a local endpoint. These are other libraries' errors, with no code. */
export function localUrlHint(errors: readonly unknown[], host: string): string | undefined {
  const text = errors.map((error) => textOf(error)).join("\n");
  const fix = 'Set urls: "aws", and the app sees the URLs that it sees in production.';
  if (text.includes(`.${host}`) || /Invalid URL/.test(text)) {
    return `With a local endpoint, lib-storage and multer-s3 give a Location such as http://bucket.${host}/key, which is no valid URL. ${fix}`;
  }
  if (NEEDS_AWS_URLS.test(text))
    return `The SDK cannot use FIPS, dual-stack or acceleration with a local endpoint. ${fix}`;
  return text.includes(host) && /amazonaws|https:/.test(text)
    ? `The SDK builds its URLs from Bento's local endpoint. ${fix}`
    : undefined;
}
