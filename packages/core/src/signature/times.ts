import type { Context } from "../service/context.js";
import { ServiceError } from "../service/service-error.js";
import { MOVED_CLOCK_HINT, UNKNOWN_SIGNING_TIME } from "../service/signature-v2.js";
import type { Claim } from "./claim.js";

const MAX_SKEW = 15 * 60_000;

/** Clients sign with the real time, wherever the server's clock has been moved. */
export function checkSkew({ signedAt, timestamp }: Pick<Claim, "signedAt" | "timestamp">): void {
  if (Math.abs(signedAt - Date.now()) <= MAX_SKEW) return;
  throw new ServiceError(
    "RequestTimeTooSkewed",
    403,
    "The difference between the request time and the current time is too large.",
    {
      details: {
        RequestTime: timestamp,
        ServerTime: new Date().toISOString(),
        MaxAllowedSkewMilliseconds: MAX_SKEW,
      },
      hint: "The client's clock is more than 15 minutes off. Fake timers do that: the runner plugins allow for them.",
    },
  );
}

/** The age of a Version 4 signature, in a header or a URL. */
export function checkTime(context: Context, claim: Claim, anyRequestTime: boolean): void {
  const { signedAt, expiresIn } = claim;
  if (expiresIn === undefined) {
    if (!anyRequestTime) checkSkew(claim);
    return;
  }
  if (!anyRequestTime && signedAt - Date.now() > MAX_SKEW)
    throw new ServiceError("AccessDenied", 403, "Request is not yet valid");
  const expiresAt = signedAt + expiresIn * 1000;
  if (!context.hasExpired(signedAt, expiresAt)) return;
  const hint = `The URL was good for ${expiresIn} seconds. Presign it again, or with a longer expiresIn.`;
  throw expired(context, expiresAt, hint, { "X-Amz-Expires": expiresIn });
}

export function checkExpiryV2(context: Context, expiresAt: number): void {
  if (!context.hasExpired(UNKNOWN_SIGNING_TIME, expiresAt)) return;
  throw expired(context, expiresAt, `Presign the URL again, or with a longer expiry. ${MOVED_CLOCK_HINT}`);
}

function expired(context: Context, expiresAt: number, hint: string, details?: object): ServiceError {
  return new ServiceError("AccessDenied", 403, "Request has expired", {
    details: {
      ...details,
      Expires: new Date(expiresAt).toISOString(),
      ServerTime: new Date(context.now()).toISOString(),
    },
    hint,
  });
}
