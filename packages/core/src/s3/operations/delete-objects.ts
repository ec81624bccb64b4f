import type { DeletedObject, DeleteObjectsOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { ServiceError } from "../../service/service-error.js";
import { malformedXml, s3Error } from "../errors.js";
import { requireBucket } from "../find-bucket.js";
import { isId } from "../ids.js";
import type { BucketInput } from "../input.js";
import { type BypassInput, checkBypassApplies } from "../object/lock.js";
import { NULL_VERSION } from "../state.js";
import { deleteObject } from "./delete-object.js";

export interface ObjectToDelete {
  Key: string;
  VersionId?: string;
  ETag?: string;
}

export interface DeleteObjectsInput extends BucketInput, BypassInput {
  Delete: { Objects: ObjectToDelete[]; Quiet?: boolean };
}

const MAX_KEYS = 1000;

/** Each key succeeds or fails by itself, and the request is a success either way. */
export function deleteObjects(context: Context, input: DeleteObjectsInput): DeleteObjectsOutput {
  const { Delete, ...common } = input;
  checkBypassApplies(requireBucket(context, input), input);
  const count = Delete.Objects.length;
  if (count === 0)
    throw malformedXml("DeleteObjects needs at least one key. Skip the call when the list is empty.");
  if (count > MAX_KEYS)
    throw malformedXml(
      `DeleteObjects takes up to ${MAX_KEYS} keys, and this has ${count}. Send them in batches.`,
    );
  const output = { Deleted: [], Errors: [] } as Required<Pick<DeleteObjectsOutput, "Deleted" | "Errors">>;
  // S3 acts on a repeated entry, and reports it, once.
  const distinct = new Map(Delete.Objects.map((object) => [JSON.stringify(object), object]));
  for (const object of distinct.values()) {
    try {
      const deleted = deleteOne(context, common, object);
      if (!Delete.Quiet) output.Deleted.push(deleted);
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error;
      output.Errors.push({
        Key: object.Key,
        VersionId: object.VersionId,
        Code: error.code,
        Message: error.message,
      });
    }
  }
  // S3 promises no order.
  return context.chaos
    ? { Deleted: context.chaos.shuffled(output.Deleted), Errors: context.chaos.shuffled(output.Errors) }
    : output;
}

function deleteOne(
  context: Context,
  common: BucketInput & BypassInput,
  { Key, VersionId, ETag }: ObjectToDelete,
): DeletedObject {
  const fault = context.faultForKey(Key);
  if (fault) throw fault;
  if (VersionId !== undefined && VersionId !== NULL_VERSION && !isId(VersionId))
    throw s3Error("NoSuchVersion");
  const output = deleteObject(context, { ...common, Key, VersionId, IfMatch: ETag }, true);
  return {
    Key,
    VersionId,
    DeleteMarker: output.DeleteMarker,
    DeleteMarkerVersionId: output.DeleteMarker ? output.VersionId : undefined,
  };
}
