import type { PutObjectRequest } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { type AclInput, newObjectAccess } from "../access/acl.js";
import { authorize } from "../access/authorize.js";
import { requireSignatureForKms } from "../access/signature-version.js";
import { invalidArgument, s3Error } from "../errors.js";
import { checkHeaderText } from "../header-text.js";
import type { ObjectInput } from "../input.js";
import { checkKey } from "../names.js";
import type { BucketRecord, ContentHeaders, Description, Tag } from "../state.js";
import { type EncryptionInput, encryptionFor } from "./encryption.js";
import { type LockInput, requestedLock } from "./lock.js";
import { checkStorageClass } from "./storage-class.js";
import { parseTagging } from "./tags.js";

export interface DescriptionInput
  extends ObjectInput,
    Partial<ContentHeaders>,
    AclInput,
    EncryptionInput,
    LockInput,
    Pick<PutObjectRequest, "Metadata"> {
  StorageClass?: string;
  Tagging?: string | readonly Tag[];
}

const MAX_METADATA = 2048;
const MAX_REDIRECT = 2048;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]*$/;
const OPTIONAL_HEADERS = [
  "CacheControl",
  "ContentDisposition",
  "ContentEncoding",
  "ContentLanguage",
  "Expires",
  "WebsiteRedirectLocation",
] as const;

/** Validates all that a write says of an object, and the further permissions that it takes. */
export function describeObject(context: Context, bucket: BucketRecord, input: DescriptionInput): Description {
  checkKey(input.Key);
  const description: Description = {
    headers: contentHeaders(input),
    metadata: checkMetadata(input.Metadata),
    tags: parseTagging(input.Tagging),
    storageClass: checkStorageClass(input.StorageClass ?? bucket.settings.storageClass),
    encryption: encryptionFor(context, bucket, input),
    ...newObjectAccess(context, bucket, input),
    ...requestedLock(context, bucket, input),
  };
  requireSignatureForKms(context, description.encryption);
  const need = (action: string): void => authorize(context, { action, bucket, key: input.Key, input });
  if (description.tags.length > 0) need("s3:PutObjectTagging");
  if (description.retention) need("s3:PutObjectRetention");
  if (description.legalHold) need("s3:PutObjectLegalHold");
  return description;
}

function contentHeaders(input: DescriptionInput): ContentHeaders {
  const headers: { -readonly [Name in keyof ContentHeaders]: ContentHeaders[Name] } = {
    ContentType: checkHeaderText("ContentType", input.ContentType || "binary/octet-stream"),
  };
  for (const name of OPTIONAL_HEADERS) {
    const value = input[name];
    if (value) headers[name] = checkHeaderText(name, value);
  }
  if (headers.WebsiteRedirectLocation) checkRedirect(headers.WebsiteRedirectLocation);
  return headers;
}

function checkRedirect(location: string): void {
  if (!/^(?:\/|https?:\/\/)/.test(location)) throw s3Error("InvalidRedirectLocation");
  if (location.length <= MAX_REDIRECT) return;
  throw s3Error("InvalidRedirectLocation", {
    message: "The length of website redirect location cannot exceed 2,048 characters.",
  });
}

function checkMetadata(metadata: Record<string, string> | undefined): Record<string, string> {
  if (!metadata) return {};
  let size = 0;
  const entries = Object.entries(metadata).map(([name, value]) => {
    if (!HEADER_NAME.test(name)) {
      throw invalidArgument(
        "A metadata name must be a valid HTTP header name.",
        "x-amz-meta-",
        name,
        `Spell "${name}" with ASCII letters, digits and hyphens.`,
      );
    }
    size += name.length + Buffer.byteLength(value);
    return [name.toLowerCase(), value];
  });
  if (size <= MAX_METADATA) return Object.fromEntries(entries);
  throw s3Error("MetadataTooLarge", {
    details: { Size: size, MaxSizeAllowed: MAX_METADATA },
    hint: `Names and values together may have ${MAX_METADATA} bytes, and these have ${size}.`,
  });
}
