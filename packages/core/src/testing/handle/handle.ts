import type { ConnectionMembers, S3Handle } from "../../api/handle.js";
import { bucketMembers } from "./buckets.js";
import { controlMembers } from "./controls.js";
import { indexMembers } from "./indexes.js";
import { type Link, markSubject } from "./link.js";
import { sqlMembers } from "./sql.js";
import { stackMembers } from "./stacks.js";
import { stateMembers } from "./state.js";

export function createHandle(link: Link, connection: ConnectionMembers): S3Handle {
  const handle: S3Handle = Object.assign(connection, {
    ...stateMembers(link),
    ...bucketMembers(link),
    ...indexMembers(link),
    ...sqlMembers(link),
    ...controlMembers(link),
    ...stackMembers(link),
  });
  return markSubject(handle, { kind: "s3", link });
}
