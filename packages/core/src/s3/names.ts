import { s3Error } from "./errors.js";

const MAX_KEY_BYTES = 1024;
const RESERVED = /^(?:xn--|sthree-|amzn-s3-demo-)|(?:-s3alias|--ol-s3|\.mrap|--x-s3|--table-s3)$/;

export function checkBucketName(name: string): void {
  const problem = bucketNameProblem(name);
  if (!problem) return;
  throw s3Error("InvalidBucketName", {
    details: { BucketName: name },
    hint: `"${name}" cannot name a bucket: ${problem}.`,
  });
}

function bucketNameProblem(name: string): string | undefined {
  if (/[^a-z0-9.-]/.test(name)) return "use only lower-case letters, digits, dots and hyphens";
  if (name.length < 3 || name.length > 63) return "use 3 to 63 characters";
  if (/^[.-]|[.-]$/.test(name)) return "begin and end with a letter or a digit";
  if (/\.\.|\.-|-\./.test(name)) return "put a letter or a digit on each side of a dot";
  if (/^\d+\.\d+\.\d+\.\d+$/.test(name)) return "it looks like an IP address";
  const reserved = RESERVED.exec(name);
  return reserved ? `AWS reserves "${reserved[0]}"` : undefined;
}

export function checkKey(key: string): void {
  if (key === "") throw s3Error("InvalidArgument", { message: "Object key cannot be empty" });
  if (!key.isWellFormed()) {
    throw s3Error("InvalidURI", {
      hint: "A key must be valid Unicode, and this one has half of a surrogate pair.",
    });
  }
  const size = Buffer.byteLength(key);
  if (size <= MAX_KEY_BYTES) return;
  throw s3Error("KeyTooLongError", {
    details: { Size: size, MaxSizeAllowed: MAX_KEY_BYTES },
    hint: `A key may have ${MAX_KEY_BYTES} bytes of UTF-8, and this one has ${size}.`,
  });
}
