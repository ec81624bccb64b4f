import type { CreateBucketConfiguration, ListBucketsRequest } from "@aws-sdk/client-s3";
import { DEFAULT_REGION } from "../../../service/context.js";
import { arnOf } from "../../access/authorize.js";
import { notImplemented, s3Error } from "../../errors.js";
import type { BucketInput } from "../../input.js";
import { type CreateBucketInput, createBucket } from "../../operations/create-bucket.js";
import { deleteBucket } from "../../operations/delete-bucket.js";
import { headBucket } from "../../operations/head-bucket.js";
import { listBuckets } from "../../operations/list-buckets.js";
import { isRegionName } from "../../regions.js";
import { hostedBucket } from "../address.js";
import { readPayload } from "../payload.js";
import { readXml } from "../read-xml.js";
import { type Routes, route } from "../route.js";
import { readTags } from "../tag-xml.js";
import { emptyResponse } from "../write-headers.js";
import { xmlResponse } from "../write-xml.js";

export const bucketRoutes: Routes = {
  CreateBucket: route<CreateBucketInput>({
    async read(request, input) {
      const bytes = await readPayload(request, input);
      return bytes.length > 0 ? { CreateBucketConfiguration: readConfiguration(bytes) } : {};
    },
    run(context, input, request) {
      const isRegional = context.region !== DEFAULT_REGION && isRegionName(context.region);
      if (isRegional && !input.CreateBucketConfiguration?.LocationConstraint) {
        throw s3Error("IllegalLocationConstraintException", {
          hint: `Outside us-east-1, CreateBucket needs a LocationConstraint. Set it to ${context.region}.`,
        });
      }
      const { name } = createBucket(context, input);
      // Outside us-east-1 it is the bucket's URL, and on AWS never an HTTPS one.
      const url = `http://${request.headers.host}${request.basePath}${hostedBucket(request) ? "" : `/${name}`}/`;
      const Location = input.CreateBucketConfiguration?.LocationConstraint ? url : `/${name}`;
      return emptyResponse(200, { Location, BucketArn: arnOf(name) });
    },
  }),

  HeadBucket: route<BucketInput>({
    run: (context, input) =>
      emptyResponse(200, { ...headBucket(context, input), ContentType: "application/xml" }),
  }),

  DeleteBucket: route<BucketInput>({
    run(context, input) {
      deleteBucket(context, input);
      return emptyResponse(204);
    },
  }),

  ListBuckets: route<ListBucketsRequest>({
    run(context, input) {
      const output = listBuckets(context, input);
      return xmlResponse("ListAllMyBucketsResult", { ...output, Buckets: { Bucket: output.Buckets } });
    },
  }),
};

function readConfiguration(bytes: Buffer): CreateBucketConfiguration {
  const root = readXml(bytes, "CreateBucketConfiguration").only(
    "LocationConstraint",
    "Tags",
    "Location",
    "Bucket",
  );
  if (root.child("Location") ?? root.child("Bucket")) throw notImplemented("directory buckets");
  const tags = root.child("Tags");
  return {
    LocationConstraint: root.child("LocationConstraint")
      ?.text as CreateBucketConfiguration["LocationConstraint"],
    Tags: tags && readTags(tags),
  };
}
