import type { Context } from "../../service/context.js";
import { authorize } from "../access/authorize.js";
import { parseAlgorithm } from "../checksums/algorithms.js";
import { digestOf } from "../checksums/digests.js";
import { invalidArgument, invalidRequest } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import { commitObject, type WriteOutput } from "../object/commit.js";
import { checkWriteConditions, type WriteConditions } from "../object/conditions.js";
import {
  type CopySource,
  type CopySourceInput,
  checkCopySize,
  openCopySource,
} from "../object/copy-source.js";
import { type DescriptionInput, describeObject } from "../object/describe.js";
import { etagFor } from "../object/encryption.js";
import { actionFor } from "../object/find.js";
import { shownVersionId, writtenVersionId } from "../object/versions.js";
import type { Checksum, ObjectVersion } from "../state.js";

export interface CopyObjectInput extends DescriptionInput, CopySourceInput, WriteConditions {
  MetadataDirective?: string;
  TaggingDirective?: string;
  ChecksumAlgorithm?: string;
}

/** The copy shares the source's bytes. It is one piece, even if the source was uploaded in parts. */
export function copyObject(
  context: Context,
  input: CopyObjectInput,
): WriteOutput & { CopySourceVersionId?: string } {
  const bucket = openBucket(context, input, "s3:PutObject");
  const newMetadata = replaces(input.MetadataDirective, "metadata");
  const newTags = replaces(input.TaggingDirective, "tagging");
  const source = openCopySource(context, input);
  const { version } = source;
  checkCopySize(version.body.size);
  if (!newMetadata) checkChangesSomething(source, input);
  if (!newTags && version.tags.length > 0)
    authorize(context, { ...source, action: actionFor("s3:GetObjectTagging", source.input) });
  const described = describeObject(context, bucket, {
    ...input,
    Tagging: newTags ? input.Tagging : version.tags,
  });
  // The redirect is the one header that is never copied.
  const headers = { ...version.headers, WebsiteRedirectLocation: described.headers.WebsiteRedirectLocation };
  const description = newMetadata ? described : { ...described, headers, metadata: version.metadata };
  checkWriteConditions(context, bucket, input);
  const sameEtag =
    !version.parts && version.encryption.type === "AES256" && description.encryption.type === "AES256";
  const content = {
    ...description,
    body: version.body,
    etag: sameEtag ? version.etag : etagFor(context, version.body, description.encryption),
    checksum: checksumOfCopy(context, version, input.ChecksumAlgorithm),
  };
  const output = commitObject(context, bucket, input.Key, content, "Copy");
  return {
    ...output,
    VersionId: shownVersionId(bucket, output.version),
    CopySourceVersionId: writtenVersionId(version),
  };
}

function replaces(directive: string | undefined, what: string): boolean {
  if (directive === undefined || directive === "COPY") return false;
  if (directive === "REPLACE") return true;
  throw invalidArgument(`Unknown ${what} directive.`, `x-amz-${what}-directive`, directive);
}

function checkChangesSomething(source: CopySource, input: CopyObjectInput): void {
  if (source.bucket.name !== input.Bucket || source.key !== input.Key || source.input.VersionId !== undefined)
    return;
  const { StorageClass, WebsiteRedirectLocation, ServerSideEncryption, SSECustomerKey, ChecksumAlgorithm } =
    input;
  if (StorageClass ?? WebsiteRedirectLocation ?? ServerSideEncryption ?? SSECustomerKey ?? ChecksumAlgorithm)
    return;
  // The bucket's default would apply, which changes the encryption too. One that was put counts even if it is the same.
  if (source.bucket.settings.encryptionWasPut) return;
  const usual =
    source.bucket.settings.encryption.ApplyServerSideEncryptionByDefault?.SSEAlgorithm ?? "AES256";
  if (source.version.encryption.type !== usual) return;
  throw invalidRequest(
    "This copy request is illegal because it is trying to copy an object to itself without changing the object's metadata, storage class, website redirect location or encryption attributes.",
    'To change its metadata, set MetadataDirective to "REPLACE".',
  );
}

function checksumOfCopy(
  context: Context,
  { checksum, body }: ObjectVersion,
  requested: string | undefined,
): Checksum {
  if (requested === undefined && checksum.type === "FULL_OBJECT") return checksum;
  const algorithm = requested === undefined ? checksum.algorithm : parseAlgorithm(requested);
  return { algorithm, type: "FULL_OBJECT", value: digestOf(context, body, algorithm) };
}
