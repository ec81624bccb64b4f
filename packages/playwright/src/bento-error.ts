import { BentoError, type BentoErrorCode } from "@bento/core/testing";

export function bentoError(code: BentoErrorCode, message: string): BentoError {
  return new BentoError(message, { code });
}
