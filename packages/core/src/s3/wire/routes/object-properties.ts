import { notImplemented } from "../../errors.js";
import type { ObjectInput } from "../../input.js";
import { deleteObjectTagging } from "../../operations/delete-object-tagging.js";
import {
  type GetObjectAttributesInput,
  getObjectAttributes,
} from "../../operations/get-object-attributes.js";
import { getObjectLegalHold } from "../../operations/get-object-legal-hold.js";
import { getObjectRetention } from "../../operations/get-object-retention.js";
import { getObjectTagging } from "../../operations/get-object-tagging.js";
import { type PutObjectLegalHoldInput, putObjectLegalHold } from "../../operations/put-object-legal-hold.js";
import { type PutObjectRetentionInput, putObjectRetention } from "../../operations/put-object-retention.js";
import { type PutObjectTaggingInput, putObjectTagging } from "../../operations/put-object-tagging.js";
import { type RestoreObjectInput, restoreObject } from "../../operations/restore-object.js";
import { readPayload } from "../payload.js";
import { readXml, type XmlElement } from "../read-xml.js";
import { type Routes, route } from "../route.js";
import { readTags } from "../tag-xml.js";
import { emptyResponse, headersOf } from "../write-headers.js";
import { xmlResponse } from "../write-xml.js";

export const objectPropertyRoutes: Routes = {
  GetObjectAttributes: route<GetObjectAttributesInput>({
    run(context, input) {
      const { LastModified, VersionId, ETag, Checksum, ObjectParts, ...rest } = getObjectAttributes(
        context,
        input,
      );
      const { TotalPartsCount, Parts, ...paging } = ObjectParts ?? {};
      const members = {
        ETag,
        Checksum,
        ObjectParts: ObjectParts && { PartsCount: TotalPartsCount, ...paging, Part: Parts },
        ...rest,
      };
      return xmlResponse("GetObjectAttributesResponse", members, headersOf({ LastModified, VersionId }));
    },
  }),

  GetObjectTagging: route<ObjectInput>({
    run(context, input) {
      const { TagSet, VersionId } = getObjectTagging(context, input);
      return xmlResponse("Tagging", { TagSet: { Tag: TagSet } }, headersOf({ VersionId }));
    },
  }),

  PutObjectTagging: route<PutObjectTaggingInput>({
    async read(request, input) {
      const root = readXml(await readPayload(request, input), "Tagging").only("TagSet");
      const set = root.child("TagSet");
      return { Tagging: { TagSet: set ? readTags(set) : [] } };
    },
    run: (context, input) => emptyResponse(200, putObjectTagging(context, input)),
  }),

  DeleteObjectTagging: route<ObjectInput>({
    run: (context, input) => emptyResponse(204, deleteObjectTagging(context, input)),
  }),

  GetObjectRetention: route<ObjectInput>({
    run: (context, input) => xmlResponse("Retention", getObjectRetention(context, input)),
  }),

  PutObjectRetention: route<PutObjectRetentionInput>({
    async read(request, input) {
      const root = readXml(await readPayload(request, input, "required"));
      throwIfUnsupported(root, "EventHold", "EventHoldDuration");
      root.only("Mode", "RetainUntilDate");
      return {
        Retention: { Mode: root.child("Mode")?.text, RetainUntilDate: root.child("RetainUntilDate")?.date() },
      };
    },
    run(context, input) {
      putObjectRetention(context, input);
      return emptyResponse(200);
    },
  }),

  GetObjectLegalHold: route<ObjectInput>({
    run: (context, input) => xmlResponse("LegalHold", getObjectLegalHold(context, input)),
  }),

  PutObjectLegalHold: route<PutObjectLegalHoldInput>({
    async read(request, input) {
      const root = readXml(await readPayload(request, input, "required")).only("Status");
      return { LegalHold: { Status: root.required("Status").text } };
    },
    run(context, input) {
      putObjectLegalHold(context, input);
      return emptyResponse(200);
    },
  }),

  RestoreObject: route<RestoreObjectInput>({
    async read(request, input) {
      const root = readXml(await readPayload(request, input), "RestoreRequest");
      throwIfUnsupported(root, "Type", "SelectParameters", "OutputLocation");
      const job = root
        .only("Days", "GlacierJobParameters", "Tier", "Description")
        .child("GlacierJobParameters");
      return {
        RestoreRequest: {
          Days: root.child("Days")?.integer(),
          Tier: (job?.required("Tier") ?? root.child("Tier"))?.text,
        },
      };
    },
    run: (context, input) => emptyResponse(restoreObject(context, input).started ? 202 : 200),
  }),
};

function throwIfUnsupported(root: XmlElement, ...names: string[]): void {
  const found = root.children.find(({ name }) => names.includes(name));
  if (found) throw notImplemented(`<${found.name}> in a <${root.name}>`);
}
