import { randomBytes } from "node:crypto";
import type { PutObjectOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import type { Body } from "../../store/body.js";
import { digestOf, toHex } from "../checksums/digests.js";
import { invalidArgument, s3Error } from "../errors.js";
import type { BucketRecord, Encryption } from "../state.js";
import { type CustomerKeyInput, customerKeyMd5 } from "./customer-key.js";
import { keyArn } from "./kms-key.js";

export interface EncryptionInput extends CustomerKeyInput {
  ServerSideEncryption?: string;
  SSEKMSKeyId?: string;
  SSEKMSEncryptionContext?: string;
  BucketKeyEnabled?: boolean;
}

export type EncryptionOutput = Pick<
  PutObjectOutput,
  "ServerSideEncryption" | "SSEKMSKeyId" | "BucketKeyEnabled" | "SSECustomerAlgorithm" | "SSECustomerKeyMD5"
>;

const HEADER = "x-amz-server-side-encryption";
const SSE_S3: Encryption = { type: "AES256" };

/** What a write asks for, or else the bucket's default. */
export function encryptionFor(context: Context, bucket: BucketRecord, input: EncryptionInput): Encryption {
  const { ServerSideEncryption: requested, SSEKMSKeyId: keyId } = input;
  if ((input.SSECustomerAlgorithm ?? input.SSECustomerKey) !== undefined && requested !== undefined) {
    throw invalidArgument(
      "Server Side Encryption with Customer provided key is incompatible with the encryption method specified",
      HEADER,
      requested,
    );
  }
  const keyMd5 = customerKeyMd5(input);
  const rule = bucket.settings.encryption;
  const usual = rule.ApplyServerSideEncryptionByDefault;
  const type = requested ?? usual?.SSEAlgorithm ?? "AES256";
  const strayContext = input.SSEKMSEncryptionContext && (keyMd5 !== undefined || type === "AES256");
  if (strayContext || (keyId !== undefined && !requested?.startsWith("aws:kms"))) {
    throw invalidArgument(
      "Server Side Encryption with AWS KMS managed key requires HTTP header x-amz-server-side-encryption : aws:kms",
      HEADER,
    );
  }
  if (keyMd5 !== undefined) return customerEncryption(bucket, keyMd5);
  if (type === "AES256") return SSE_S3;
  if (type !== "aws:kms" && type !== "aws:kms:dsse") {
    throw invalidArgument("The encryption method specified is not supported", HEADER, type);
  }
  return {
    type,
    keyId: keyArn(context, bucket, (requested ? keyId : usual?.KMSMasterKeyID) || "alias/aws/s3"),
    context: checkKmsContext(input.SSEKMSEncryptionContext),
    bucketKey: type === "aws:kms" && (input.BucketKeyEnabled ?? rule.BucketKeyEnabled),
  };
}

export function encryptionOutput(encryption: Encryption): EncryptionOutput {
  if (encryption.type === "AES256") return { ServerSideEncryption: "AES256" };
  if (encryption.type === "SSE-C")
    return { SSECustomerAlgorithm: "AES256", SSECustomerKeyMD5: encryption.keyMd5 };
  return {
    ServerSideEncryption: encryption.type,
    SSEKMSKeyId: encryption.keyId,
    BucketKeyEnabled: encryption.bucketKey || undefined,
  };
}

/** Only the replies to writes echo the KMS context. */
export function encryptionOutputOfWrite(
  encryption: Encryption,
): EncryptionOutput & { SSEKMSEncryptionContext?: string } {
  const output = encryptionOutput(encryption);
  return "context" in encryption ? { ...output, SSEKMSEncryptionContext: encryption.context } : output;
}

/** Under KMS or SSE-C, an ETag says nothing of the bytes. */
export function etagFor(context: Context, body: Body, { type }: Encryption): string {
  return type === "AES256" ? toHex(digestOf(context, body, "MD5")) : randomBytes(16).toString("hex");
}

export function assertNoEncryptionHeader({ ServerSideEncryption }: EncryptionInput): void {
  if (ServerSideEncryption === undefined) return;
  throw invalidArgument(
    `${HEADER} header is not supported for this operation.`,
    HEADER,
    ServerSideEncryption,
  );
}

function customerEncryption({ name, settings }: BucketRecord, keyMd5: string): Encryption {
  if (!settings.encryption.BlockedEncryptionTypes?.EncryptionType?.includes("SSE-C"))
    return { type: "SSE-C", keyMd5 };
  throw s3Error("AccessDenied", {
    hint: `The bucket "${name}" blocks SSE-C, as new buckets do. Set BlockedEncryptionTypes to NONE with PutBucketEncryption, or use the option defaults: "legacy".`,
  });
}

function checkKmsContext(text: string | undefined): string | undefined {
  if (text === undefined || isTextMap(Buffer.from(text, "base64").toString())) return text;
  throw invalidArgument(
    `The header '${HEADER}-context' shall be Base64-encoded UTF-8 string holding JSON which represents a string-string map`,
    `${HEADER}-context`,
    text,
  );
}

function isTextMap(json: string): boolean {
  try {
    return (
      json.trimStart().startsWith("{") &&
      Object.values(JSON.parse(json)).every((value) => typeof value === "string")
    );
  } catch {
    return false;
  }
}
