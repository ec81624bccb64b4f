import { createHash } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { BASE } from "./html.js";
import { SCRIPT } from "./script.js";
import { isSameToken } from "./sessions.js";
import { PageError } from "./visit.js";

/** Gives a document an origin of its own and no scripts, so stored HTML or SVG cannot use the session. */
export const SANDBOX = "sandbox allow-downloads";

/** Browsers show no PDF in a sandbox. Their viewers give a PDF no access to the origin, and `nosniff` keeps it a PDF. */
export const PDF_POLICY = "script-src 'none'; form-action 'none'; frame-ancestors 'self'";

// By its hash, since 'self' would include every stored object.
const SCRIPT_SOURCE = `'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;

export const PAGE_HEADERS = {
  "content-security-policy": `default-src 'none'; script-src ${SCRIPT_SOURCE}; connect-src 'self'; frame-src 'self'; style-src 'self'; img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
};

const MAX_FORM_BYTES = 64 * 1024;

function hostName({ headers }: IncomingMessage): string {
  return (headers.host ?? "")
    .toLowerCase()
    .replace(/:\d+$/, "")
    .replace(/^\[|]$/g, "");
}

/** No bucket can be named "ui", but in virtual-hosted style a key can. */
export function isForDashboard(request: IncomingMessage): boolean {
  const url = request.url ?? "";
  if (!url.startsWith(BASE) || !/^(?:[/?]|$)/.test(url.slice(BASE.length))) return false;
  const signed = request.headers.authorization?.startsWith("AWS") || /[?&]X-Amz-Signature=/.test(url);
  return !signed && !hostName(request).endsWith(".localhost");
}

/** What a browser asks for when someone opens the endpoint, and no S3 client would. */
export function browserStray(request: IncomingMessage): "home" | "icon" | undefined {
  const { method, url, headers } = request;
  const name = hostName(request);
  if (method !== "GET" || headers.authorization || !(name === "localhost" || isIP(name))) return undefined;
  if (url === "/" && headers.accept?.startsWith("text/html")) return "home";
  return url === "/favicon.ico" && headers.accept?.startsWith("image/") ? "icon" : undefined;
}

/** A page whose own name was pointed at this machine still sends that name. */
export function checkHost(request: IncomingMessage, listeningOn: string): void {
  const name = hostName(request);
  if (name === "localhost" || name === listeningOn.toLowerCase() || isIP(name) !== 0) return;
  throw new PageError(
    403,
    `The dashboard does not answer to the name "${name}". Open it by localhost, an IP address or the --host name.`,
  );
}

export function checkOrigin({ headers }: IncomingMessage): void {
  if (headers.origin === undefined || headers.origin.replace(/^https?:\/\//, "") === headers.host) return;
  throw new PageError(403, "This form was sent from another site, so nothing was changed.");
}

export function checkCsrf(given: string | null | undefined, expected: string): void {
  if (isSameToken(given, expected)) return;
  throw new PageError(
    403,
    "This form does not belong to your session, so nothing was changed. Reload its page and try again.",
  );
}

export async function readForm(
  request: IncomingMessage,
  maxBytes: number = MAX_FORM_BYTES,
): Promise<URLSearchParams> {
  let text = "";
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    text += chunk;
    if (text.length > maxBytes) throw new PageError(413, "The form is too large.");
  }
  return new URLSearchParams(text);
}
