import type { WireRequest } from "../../../service/wire.js";
import { ALGORITHM_NAMES } from "../../checksums/algorithms.js";
import { notImplemented } from "../../errors.js";
import type { BucketInput } from "../../input.js";
import { openUploadForPart } from "../../multipart/add-part.js";
import type { NamedPart } from "../../multipart/choose-parts.js";
import { describeUpload } from "../../multipart/describe-upload.js";
import type { UploadInput } from "../../multipart/uploads.js";
import { abortMultipartUpload } from "../../operations/abort-multipart-upload.js";
import {
  type CompleteMultipartUploadInput,
  completeMultipartUpload,
} from "../../operations/complete-multipart-upload.js";
import {
  type CreateMultipartUploadInput,
  createMultipartUpload,
} from "../../operations/create-multipart-upload.js";
import {
  type ListMultipartUploadsInput,
  listMultipartUploads,
} from "../../operations/list-multipart-uploads.js";
import { type ListPartsInput, listParts } from "../../operations/list-parts.js";
import { type UploadPartHead, uploadPart } from "../../operations/upload-part.js";
import { type UploadPartCopyInput, uploadPartCopy } from "../../operations/upload-part-copy.js";
import type { UploadRecord } from "../../state.js";
import { ListingXml } from "../listing-xml.js";
import { readPayload, receiveBody, requireLength } from "../payload.js";
import { readXml, type XmlElement } from "../read-xml.js";
import { type Routes, route } from "../route.js";
import { emptyResponse, headersOf } from "../write-headers.js";
import { resultOfWrite } from "../write-result.js";
import { element, RawXml, xmlResponse } from "../write-xml.js";

const CHECKSUMS = ALGORITHM_NAMES.map((name) => `Checksum${name}`);

export const multipartRoutes: Routes = {
  CreateMultipartUpload: route<CreateMultipartUploadInput>({
    run(context, input) {
      const { Bucket, Key, UploadId, ...rest } = createMultipartUpload(context, input);
      return xmlResponse("InitiateMultipartUploadResult", { Bucket, Key, UploadId }, headersOf(rest));
    },
  }),

  UploadPart: route<UploadPartHead>({
    async run(context, input, request) {
      const upload = openUploadForPart(context, input);
      requireLength(request);
      const Body = await receiveBody(context, request, input, upload.checksum?.algorithm);
      return emptyResponse(200, uploadPart(context, { ...input, Body }));
    },
  }),

  UploadPartCopy: route<UploadPartCopyInput>({
    run: (context, input) => resultOfWrite("CopyPartResult", {}, uploadPartCopy(context, input)),
  }),

  CompleteMultipartUpload: route<CompleteMultipartUploadInput>({
    // Its checksum headers describe the object, not this document.
    async read(request) {
      const bytes = await readPayload(request, { ContentMD5: request.headers["content-md5"] });
      if (bytes.length === 0) return {};
      return { MultipartUpload: { Parts: readXml(bytes).only("Part").children.map(readPart) } };
    },
    run(context, input, request) {
      const members = { Location: urlOf(request), Bucket: input.Bucket, Key: input.Key };
      return resultOfWrite("CompleteMultipartUploadResult", members, completeMultipartUpload(context, input));
    },
  }),

  AbortMultipartUpload: route<BucketInput & UploadInput>({
    run(context, input) {
      abortMultipartUpload(context, input);
      return emptyResponse(204);
    },
  }),

  ListParts: route<ListPartsInput>({
    run(context, input) {
      const { Parts, AbortDate, AbortRuleId, ...rest } = listParts(context, input);
      return xmlResponse("ListPartsResult", { ...rest, Part: Parts }, headersOf({ AbortDate, AbortRuleId }));
    },
  }),

  ListMultipartUploads: route<ListMultipartUploadsInput>({
    run(context, input) {
      const page = listMultipartUploads(context, input);
      const xml = new ListingXml(context, input, false);
      // Unlike the other listings, this one names its last upload, even when there is no more or a prefix follows.
      // A page that chaos cut short must still lead on.
      const cut = context.chaos && page.next;
      const last = cut ? cut.item : page.items.at(-1);
      const members = {
        Bucket: input.Bucket,
        KeyMarker: xml.text(input.KeyMarker ?? ""),
        UploadIdMarker: (input.KeyMarker && input.UploadIdMarker) || "",
        Prefix: xml.text(input.Prefix),
        NextKeyMarker: xml.text(cut?.key ?? last?.key ?? ""),
        NextUploadIdMarker: last?.uploadId ?? "",
        MaxUploads: input.MaxUploads ?? 1000,
      };
      const entry = (upload: UploadRecord): string =>
        element("Upload", {
          ...describeUpload(context, upload),
          Key: xml.text(upload.key),
          Initiated: new Date(upload.initiated),
        });
      return xmlResponse("ListMultipartUploadsResult", new RawXml(xml.result(page, members, entry)));
    },
  }),
};

function readPart(part: XmlElement): NamedPart {
  const xxhash = part.children.find(({ name }) => name.startsWith("ChecksumXXHASH"));
  if (xxhash) throw notImplemented(`<${xxhash.name}> in a <Part>`);
  const checksums = part
    .only("PartNumber", "ETag", ...CHECKSUMS)
    .children.filter(({ name, text }) => CHECKSUMS.includes(name) && text);
  return {
    PartNumber: part.required("PartNumber").integer(),
    ETag: part.required("ETag").text,
    ...Object.fromEntries(checksums.map(({ name, text }) => [name, text])),
  };
}

function urlOf({ secure, headers, basePath, path }: WireRequest): string {
  return `${secure ? "https" : "http"}://${headers.host}${basePath}${path}`;
}
