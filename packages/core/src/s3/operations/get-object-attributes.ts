import type { GetObjectAttributesOutput, GetObjectAttributesParts, StorageClass } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { authorize } from "../access/authorize.js";
import { checksumMember } from "../checksums/algorithms.js";
import { checksumValue } from "../checksums/stored.js";
import { invalidArgument, invalidRequest } from "../errors.js";
import type { ObjectInput } from "../input.js";
import { type PartPageInput, pageOfParts } from "../multipart/part-page.js";
import { type CustomerKeyInput, checkKeyForRead } from "../object/customer-key.js";
import { actionFor, openObject } from "../object/find.js";
import { shownVersionId } from "../object/versions.js";
import type { ObjectVersion } from "../state.js";

export interface GetObjectAttributesInput extends ObjectInput, PartPageInput, CustomerKeyInput {
  ObjectAttributes?: string[];
}

const ATTRIBUTES = ["ETag", "Checksum", "ObjectParts", "StorageClass", "ObjectSize"];

export function getObjectAttributes(
  context: Context,
  input: GetObjectAttributesInput,
): GetObjectAttributesOutput {
  const wanted = input.ObjectAttributes ?? [];
  if (wanted.length === 0) {
    throw invalidRequest(
      "The x-amz-object-attributes header specifying the attributes to be retrieved is either missing or empty",
    );
  }
  const unknown = wanted.find((name) => !ATTRIBUTES.includes(name));
  if (unknown) {
    throw invalidArgument(
      "Invalid attribute name specified.",
      "x-amz-object-attributes",
      unknown,
      `The attributes are: ${ATTRIBUTES.join(", ")}.`,
    );
  }
  const { bucket, key, version } = openObject(context, input, "s3:GetObject");
  authorize(context, { action: actionFor("s3:GetObjectAttributes", input), bucket, key, version, input });
  checkKeyForRead(version.encryption, input);
  const ifWanted = <T>(name: string, value: () => T): T | undefined =>
    wanted.includes(name) ? value() : undefined;
  return {
    LastModified: new Date(version.lastModified),
    VersionId: shownVersionId(bucket, version),
    // Here alone, the ETag has no quotes and a composite checksum no count of its parts.
    ETag: ifWanted("ETag", () => version.etag),
    Checksum: ifWanted("Checksum", () => ({
      ...checksumMember(version.checksum.algorithm, checksumValue(context, version).replace(/-\d+$/, "")),
      ChecksumType: version.checksum.type,
    })),
    ObjectParts: ifWanted("ObjectParts", () => objectParts(version, input)),
    StorageClass: ifWanted("StorageClass", () => version.storageClass as StorageClass),
    ObjectSize: ifWanted("ObjectSize", () => version.body.size),
  };
}

function objectParts(
  { parts: all, checksum }: ObjectVersion,
  input: PartPageInput,
): GetObjectAttributesParts | undefined {
  if (!all) return undefined;
  // The parts themselves are listed only where they make up the checksum.
  if (checksum.type !== "COMPOSITE") return { TotalPartsCount: all.length };
  const { parts, ...paging } = pageOfParts(all, input);
  return {
    TotalPartsCount: all.length,
    ...paging,
    Parts: parts.map((part) => ({
      PartNumber: part.number,
      Size: part.size,
      ...checksumMember(checksum.algorithm, part.checksum),
    })),
  };
}
