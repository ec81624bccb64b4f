import { invalidRequest, notImplemented, s3Error } from "../../errors.js";
import type { ReadInput } from "../../object/read.js";
import { type CopyObjectInput, copyObject } from "../../operations/copy-object.js";
import { type DeleteObjectInput, deleteObject } from "../../operations/delete-object.js";
import {
  type DeleteObjectsInput,
  deleteObjects,
  type ObjectToDelete,
} from "../../operations/delete-objects.js";
import { getObject } from "../../operations/get-object.js";
import { headObject } from "../../operations/head-object.js";
import { checkPutObject, type PutObjectHead, putObject } from "../../operations/put-object.js";
import { readPayload, receiveBody, requireLength, sendsChecksum } from "../payload.js";
import { readXml, type XmlElement } from "../read-xml.js";
import { type Routes, route } from "../route.js";
import { emptyResponse, headersOf } from "../write-headers.js";
import { resultOfWrite } from "../write-result.js";
import { xmlResponse } from "../write-xml.js";

export const objectRoutes: Routes = {
  PutObject: route<PutObjectHead>({
    async run(context, input, request) {
      const { bucket, description } = checkPutObject(context, input);
      const locks = description.retention ?? description.legalHold ?? bucket.settings.objectLock?.Rule;
      if (locks && !sendsChecksum(request, input)) {
        throw invalidRequest(
          "Content-MD5 OR x-amz-checksum- HTTP header is required for Put Object requests with Object Lock parameters",
        );
      }
      requireLength(request);
      const Body = await receiveBody(context, request, input);
      return emptyResponse(200, putObject(context, { ...input, Body }));
    },
  }),

  GetObject: route<ReadInput>({
    run(context, input) {
      const output = getObject(context, input);
      return {
        status: output.ContentRange ? 206 : 200,
        headers: headersOf(output),
        body: context.bodies.content(output.Body),
      };
    },
  }),

  HeadObject: route<ReadInput>({
    run(context, input) {
      const output = headObject(context, input);
      return emptyResponse(output.ContentRange ? 206 : 200, output);
    },
  }),

  CopyObject: route<CopyObjectInput>({
    run(context, input) {
      const output = copyObject(context, input);
      return resultOfWrite(
        "CopyObjectResult",
        { LastModified: new Date(output.version.lastModified) },
        output,
      );
    },
  }),

  DeleteObject: route<DeleteObjectInput>({
    run: (context, input) => emptyResponse(204, deleteObject(context, input)),
  }),

  DeleteObjects: route<DeleteObjectsInput>({
    async read(request, input) {
      const bytes = await readPayload(request, input, "required");
      if (bytes.length === 0) throw s3Error("MissingRequestBodyError");
      const root = readXml(bytes, "Delete").only("Object", "Quiet");
      return {
        Delete: {
          Objects: root.all("Object").map(readObjectToDelete),
          Quiet: root.child("Quiet")?.boolean(),
        },
      };
    },
    run(context, input) {
      const { Deleted, Errors } = deleteObjects(context, input);
      return xmlResponse("DeleteResult", { Deleted, Error: Errors });
    },
  }),
};

function readObjectToDelete(object: XmlElement): ObjectToDelete {
  for (const name of ["LastModifiedTime", "Size"]) {
    if (object.child(name)) throw notImplemented(`the condition ${name}, which is for directory buckets`);
  }
  return {
    Key: object.only("Key", "VersionId", "ETag").required("Key").text,
    VersionId: object.child("VersionId")?.text || undefined,
    ETag: object.child("ETag")?.text,
  };
}
