import { invalidRequest, malformedXml } from "../../errors.js";
import { holding, type Setting } from "../setting.js";
import { oneOf, required, type Shape, status, text } from "../shape.js";

export const defaultClass: Shape = oneOf("STANDARD", "INTELLIGENT_TIERING");

export const storageClass: Setting<"storageClass"> = {
  field: "storageClass",
  operation: "BucketDefaultStorageClass",
  action: "BucketDefaultStorageClass",
  document: holding("DefaultStorageClassConfiguration", "DefaultStorageClass", required(defaultClass)),
  fallback: () => "STANDARD",
};

export const abac: Setting<"abac"> = {
  field: "abac",
  operation: "BucketAbac",
  action: "BucketABAC",
  checksum: "optional",
  document: holding("AbacStatus", "Status", required(status)),
  fallback: () => "Disabled",
};

export const accelerate: Setting<"accelerate"> = {
  field: "accelerate",
  operation: "BucketAccelerateConfiguration",
  action: "AccelerateConfiguration",
  checksum: "optional",
  document: holding("AccelerateConfiguration", "Status", required(text)),
  check(state, { name }) {
    if (name.includes(".")) {
      throw invalidRequest(
        "S3 Transfer Acceleration is not supported for buckets with periods (.) in their names",
      );
    }
    if (state === "Enabled" || state === "Suspended") return state;
    throw malformedXml(`Status must be one of Enabled, Suspended, not "${state}".`);
  },
};

export const requestPayment: Setting<"payer"> = {
  field: "payer",
  operation: "BucketRequestPayment",
  action: "BucketRequestPayment",
  checksum: "optional",
  document: holding("RequestPaymentConfiguration", "Payer", required(oneOf("Requester", "BucketOwner"))),
  fallback: () => "BucketOwner",
};
