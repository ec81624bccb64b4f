import { DEFAULT_REGION } from "../../service/context.js";
import { accessRoutes } from "../access/routes.js";
import { corsRoutes } from "../cors/preflight.js";
import { openBucket } from "../find-bucket.js";
import { formRoutes } from "../form/post-object.js";
import type { BucketInput } from "../input.js";
import { notificationRoutes } from "../notifications/routes.js";
import { type Routes, route } from "../wire/route.js";
import { xmlResponse } from "../wire/write-xml.js";
import { collectionRoutes } from "./collection-routes.js";
import { lifecycleRoutes, settingRoutes } from "./document-routes.js";
import { COLLECTIONS } from "./kinds/collections.js";
import { cors } from "./kinds/cors.js";
import { encryption } from "./kinds/encryption.js";
import { logging } from "./kinds/logging.js";
import { objectLock } from "./kinds/object-lock.js";
import { ownership, publicAccessBlock } from "./kinds/public-access.js";
import { replication } from "./kinds/replication.js";
import { abac, accelerate, requestPayment, storageClass } from "./kinds/switches.js";
import { tagging } from "./kinds/tagging.js";
import { versioning } from "./kinds/versioning.js";
import { website } from "./kinds/website.js";

export const settingsRoutes: Routes = {
  ...settingRoutes(abac),
  ...settingRoutes(accelerate),
  ...settingRoutes(cors),
  ...settingRoutes(encryption),
  ...settingRoutes(logging),
  ...settingRoutes(objectLock),
  ...settingRoutes(ownership),
  ...settingRoutes(publicAccessBlock),
  ...settingRoutes(replication),
  ...settingRoutes(requestPayment),
  ...settingRoutes(storageClass),
  ...settingRoutes(tagging),
  ...settingRoutes(versioning),
  ...settingRoutes(website),
  ...lifecycleRoutes,
  ...notificationRoutes,
  ...Object.assign({}, ...COLLECTIONS.map(collectionRoutes)),
  ...accessRoutes,
  ...corsRoutes,
  ...formRoutes,

  GetBucketLocation: route<BucketInput>({
    run(context, input) {
      const { region, location = region } = openBucket(context, input, "s3:GetBucketLocation");
      return xmlResponse("LocationConstraint", region === DEFAULT_REGION ? "" : location);
    },
  }),
};
