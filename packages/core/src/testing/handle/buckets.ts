import type { BucketMembers } from "../../api/handle.js";
import type { Link } from "./link.js";

export function bucketMembers(_link: Link): BucketMembers {
  return {} as BucketMembers;
}
