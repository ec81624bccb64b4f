import type { Service } from "../service/service.js";
import { ERRORS } from "./errors.js";
import { settingsRoutes } from "./settings/routes.js";
import { S3Call } from "./wire/call.js";
import { COPIES, OBJECT_OPERATIONS } from "./wire/catalogue.js";
import { errorResponse } from "./wire/error-response.js";
import type { Routes } from "./wire/route.js";
import { bucketRoutes } from "./wire/routes/buckets.js";
import { listingRoutes } from "./wire/routes/listings.js";
import { multipartRoutes } from "./wire/routes/multipart.js";
import { objectPropertyRoutes } from "./wire/routes/object-properties.js";
import { objectRoutes } from "./wire/routes/objects.js";

const routes: Routes = {
  ...bucketRoutes,
  ...objectRoutes,
  ...listingRoutes,
  ...multipartRoutes,
  ...objectPropertyRoutes,
  ...settingsRoutes,
};

export const s3Service: Service = {
  name: "s3",
  operations: () => Object.keys(routes),
  targets: (operation) => ({ bucket: operation !== "ListBuckets", key: namesKeys(operation), index: false }),
  errors: () =>
    Object.fromEntries(
      Object.entries(ERRORS).map(([code, [status, message]]) => [code, { status, message }]),
    ),
  route: (request) => new S3Call(request, routes),
  errorResponse,
};

function namesKeys(operation: string): boolean {
  const onObjects = [...Object.values(OBJECT_OPERATIONS), COPIES].flatMap(Object.values);
  return [...onObjects, "PostObject", "DeleteObjects"].includes(operation);
}
