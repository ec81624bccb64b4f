import type { Context } from "../../../service/context.js";
import type { WireResponse } from "../../../service/wire.js";
import { type ListObjectVersionsInput, listObjectVersions } from "../../operations/list-object-versions.js";
import { type ListObjectsInput, listObjects } from "../../operations/list-objects.js";
import { type ListObjectsV2Input, listObjectsV2 } from "../../operations/list-objects-v2.js";
import { buckets } from "../../state.js";
import { ListingXml } from "../listing-xml.js";
import { type Routes, route } from "../route.js";
import { headersOf } from "../write-headers.js";
import { RawXml, xmlResponse } from "../write-xml.js";

export const listingRoutes: Routes = {
  ListObjects: route<ListObjectsInput>({
    run(context, input) {
      const page = listObjects(context, input);
      const xml = new ListingXml(context, input, true);
      const members = {
        Name: input.Bucket,
        Marker: xml.text(input.Marker ?? ""),
        NextMarker: xml.text(page.NextMarker),
        MaxKeys: input.MaxKeys ?? 1000,
        // This listing alone leaves its prefix unencoded, and clients count on that.
        Prefix: input.Prefix ?? "",
      };
      return bucketResult(context, input.Bucket, xml.result(page, members, xml.object));
    },
  }),

  ListObjectsV2: route<ListObjectsV2Input>({
    run(context, input) {
      const page = listObjectsV2(context, input);
      const xml = new ListingXml(context, input, input.FetchOwner === true);
      const members = {
        Name: input.Bucket,
        StartAfter: xml.text(input.ContinuationToken === undefined ? input.StartAfter : undefined),
        ContinuationToken: input.ContinuationToken,
        NextContinuationToken: page.NextContinuationToken,
        KeyCount: page.items.length + page.prefixes.length,
        MaxKeys: input.MaxKeys ?? 1000,
      };
      return bucketResult(context, input.Bucket, xml.result(page, members, xml.object));
    },
  }),

  ListObjectVersions: route<ListObjectVersionsInput>({
    run(context, input) {
      const page = listObjectVersions(context, input);
      const xml = new ListingXml(context, input, true);
      const members = {
        Name: input.Bucket,
        KeyMarker: xml.text(input.KeyMarker ?? ""),
        VersionIdMarker: input.VersionIdMarker ?? "",
        NextKeyMarker: xml.text(page.next?.key),
        NextVersionIdMarker: page.next?.item?.version.versionId,
        MaxKeys: input.MaxKeys ?? 1000,
      };
      return xmlResponse("ListVersionsResult", new RawXml(xml.result(page, members, xml.version)));
    },
  }),
};

function bucketResult({ store }: Context, bucket: string, markup: string): WireResponse {
  return xmlResponse(
    "ListBucketResult",
    new RawXml(markup),
    headersOf({ BucketRegion: buckets.get(store, bucket)?.region }),
  );
}
