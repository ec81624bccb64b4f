import { compareKeys } from "../../support/key-order.js";
import { invalidArgument, s3Error } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import type { BucketInput } from "../input.js";
import { readToken, tokenAfter } from "../listing/token.js";
import type { BucketRecord } from "../state.js";
import { type Routes, route } from "../wire/route.js";
import { emptyResponse } from "../wire/write-headers.js";
import { xmlResponse } from "../wire/write-xml.js";
import { type DocumentInput, documentReader } from "./document-routes.js";
import { type Collection, putInCollection } from "./kinds/collections.js";
import { shapedContent } from "./shape-xml.js";
import type { NamedDocument } from "./types.js";

const PAGE = 100;

export function collectionRoutes(collection: Collection): Routes {
  const { field, name, listRoot, item } = collection;
  const find = ({ settings }: BucketRecord, id: string | undefined): NamedDocument => {
    const found = settings[field]?.find(({ Id }) => Id === id);
    if (!found) throw s3Error("NoSuchConfiguration");
    return found;
  };
  return {
    [`GetBucket${name}`]: route<BucketInput & { Id?: string }>({
      run: (context, input) =>
        xmlResponse(name, shapedContent(item, find(openBucket(context, input, `s3:Get${name}`), input.Id))),
    }),

    [`PutBucket${name}`]: route<DocumentInput>({
      read: documentReader(name, item, "optional"),
      run(context, input) {
        const bucket = openBucket(context, input, `s3:Put${name}`);
        const document = input[name] as NamedDocument;
        if (!input.Id) throw invalidArgument("Missing required parameter id", "id");
        if (document.Id !== input.Id) {
          const hint = "The configuration's Id must be the request's Id.";
          throw s3Error(field === "inventory" ? "IdMismatch" : "MalformedXML", { hint });
        }
        putInCollection(context, bucket, collection, document.Id, document);
        return emptyResponse(204);
      },
    }),

    [`DeleteBucket${name}`]: route<BucketInput & { Id?: string }>({
      run(context, input) {
        const bucket = openBucket(context, input, `s3:Put${name}`);
        putInCollection(context, bucket, collection, find(bucket, input.Id).Id);
        return emptyResponse(204);
      },
    }),

    [`ListBucket${name}s`]: route<BucketInput & { ContinuationToken?: string }>({
      run(context, input) {
        const { settings } = openBucket(context, input, `s3:Get${name}`);
        const { ContinuationToken } = input;
        const after = ContinuationToken ? readToken(ContinuationToken).last : "";
        const items = (settings[field] ?? []).filter(({ Id }) => compareKeys(Id, after) > 0);
        const last = items.length > PAGE ? items[PAGE - 1] : undefined;
        return xmlResponse(listRoot, {
          [name]: items.slice(0, PAGE).map((each) => shapedContent(item, each)),
          IsTruncated: last !== undefined,
          ContinuationToken,
          NextContinuationToken: last && tokenAfter(last.Id),
        });
      },
    }),
  };
}
