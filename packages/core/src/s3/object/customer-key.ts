import { digestOfBytes } from "../checksums/digests.js";
import { isBase64Of } from "../checksums/verify.js";
import { invalidArgument, invalidRequest, s3Error } from "../errors.js";
import type { Encryption } from "../state.js";

export interface CustomerKeyInput {
  SSECustomerAlgorithm?: string;
  /** In base64, as on the wire. */
  SSECustomerKey?: string;
  SSECustomerKeyMD5?: string;
}

const HEADER = "x-amz-server-side-encryption";
const MUST = "Requests specifying Server Side Encryption with Customer provided keys must provide";

/** The MD5 of the request's SSE-C key, if it has one. The key itself is never kept. */
export function customerKeyMd5(input: CustomerKeyInput, anySize = false): string | undefined {
  const { SSECustomerAlgorithm: algorithm, SSECustomerKey: key, SSECustomerKeyMD5: md5 } = input;
  if ((algorithm ?? key ?? md5) === undefined) return undefined;
  if (algorithm === undefined) throw invalidArgument(`${MUST} a valid encryption algorithm.`, HEADER);
  if (key === undefined) throw invalidArgument(`${MUST} an appropriate secret key.`, HEADER);
  if (algorithm !== "AES256") {
    throw s3Error("InvalidEncryptionAlgorithmError", {
      details: { ArgumentName: HEADER, ArgumentValue: algorithm },
    });
  }
  if (!anySize && !isBase64Of(key, 32)) {
    throw invalidArgument(
      "The secret key was invalid for the specified algorithm.",
      HEADER,
      undefined,
      "An SSE-C key is 32 bytes.",
    );
  }
  if (md5 === undefined)
    throw invalidArgument(`${MUST} the client calculated MD5 of the secret key.`, HEADER);
  if (md5 !== digestOfBytes(Buffer.from(key, "base64"), "MD5")) {
    throw invalidArgument(
      "The calculated MD5 hash of the key did not match the hash that was provided.",
      HEADER,
    );
  }
  return md5;
}

/** Reading an SSE-C object takes its key, and reading any other takes none. */
export function checkKeyForRead(encryption: Encryption, input: CustomerKeyInput): void {
  // To a read, a key of the wrong size is just another wrong key.
  const md5 = customerKeyMd5(input, true);
  if (encryption.type !== "SSE-C") {
    if (md5 !== undefined)
      throw invalidRequest("The encryption parameters are not applicable to this object.");
  } else if (md5 === undefined) {
    throw invalidRequest(
      "The object was stored using a form of Server Side Encryption. The correct parameters must be provided to retrieve the object.",
      "The object was written with SSE-C. Send the same SSECustomerAlgorithm and SSECustomerKey.",
    );
  } else if (md5 !== encryption.keyMd5) {
    throw s3Error("AccessDenied", {
      message: `${MUST} the correct secret key.`,
      hint: "The object was written with another SSE-C key.",
    });
  }
}

/** Each part takes the key that its upload was created with, or none. */
export function checkKeyForPart(encryption: Encryption, input: CustomerKeyInput): void {
  const md5 = customerKeyMd5(input);
  const expected = encryption.type === "SSE-C" ? encryption.keyMd5 : undefined;
  if (md5 === expected) return;
  throw invalidRequest(
    md5 && expected
      ? "The provided encryption parameters did not match the ones used originally."
      : "The multipart upload initiate requested encryption. Subsequent part requests must include the appropriate encryption parameters.",
    "Send each part with the SSE-C key that CreateMultipartUpload had, or with none if it had none.",
  );
}
