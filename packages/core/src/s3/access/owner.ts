import type { Owner } from "@aws-sdk/client-s3";
import { canonicalUserId } from "../../iam/principal.js";
import type { Context } from "../../service/context.js";

/** The one account, as listings and ACLs show it. AWS stopped sending the display name in 2025. */
export function ownerOf({ accountId, options }: Context): Owner {
  const ID = canonicalUserId(accountId);
  return options.defaults === "legacy" ? { ID, DisplayName: "bento" } : { ID };
}
