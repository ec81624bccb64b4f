import type { Owner } from "@aws-sdk/client-s3";
import { canonicalUserId } from "../../iam/principal.js";
import type { Context } from "../../service/context.js";

export const DISPLAY_NAME = "bento";
/** The canonical id that AWS gives whoever sends an unsigned request. */
export const ANONYMOUS_ID = "65a011a29cdf8ec533ec3d1ccaae921c";

/** The one account, as listings and ACLs show it. AWS stopped sending the display name in 2025. */
export function ownerOf({ accountId, options }: Context): Owner {
  const ID = canonicalUserId(accountId);
  return options.defaults === "legacy" ? { ID, DisplayName: DISPLAY_NAME } : { ID };
}
