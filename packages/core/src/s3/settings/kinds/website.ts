import type { WebsiteConfiguration } from "@aws-sdk/client-s3";
import { invalidArgument, invalidRequest, malformedXml } from "../../errors.js";
import { type Setting, whole } from "../setting.js";
import { required, struct, text, wrapped } from "../shape.js";

const MAX_ROUTING_RULES = 50;

const routingRule = struct({
  Condition: struct({ HttpErrorCodeReturnedEquals: text, KeyPrefixEquals: text }),
  Redirect: required(
    struct({
      HostName: text,
      HttpRedirectCode: text,
      Protocol: text,
      ReplaceKeyPrefixWith: text,
      ReplaceKeyWith: text,
    }),
  ),
});

export const website: Setting<"website"> = {
  field: "website",
  operation: "BucketWebsite",
  action: "BucketWebsite",
  deletion: "DeleteBucketWebsite",
  missing: "NoSuchWebsiteConfiguration",
  checksum: "optional",
  document: whole(
    "WebsiteConfiguration",
    struct({
      RedirectAllRequestsTo: struct({ HostName: required(text), Protocol: text }),
      IndexDocument: struct({ Suffix: required(text) }),
      ErrorDocument: struct({ Key: required(text) }),
      RoutingRules: wrapped("RoutingRule", routingRule),
    }),
  ),
  // Not in `check`: a manifest's empty list means none.
  checkTargets({ RoutingRules }: WebsiteConfiguration) {
    if (RoutingRules?.length === 0) throw malformedXml("RoutingRules is empty. Leave it out.");
  },
  check(configuration) {
    const { RedirectAllRequestsTo, IndexDocument, RoutingRules = [] }: WebsiteConfiguration = configuration;
    const redirects = [RedirectAllRequestsTo, ...RoutingRules.map(({ Redirect }) => Redirect)];
    if (redirects.some((redirect) => !["http", "https", undefined].includes(redirect?.Protocol))) {
      throw invalidRequest(
        "Invalid protocol, protocol can be http or https. If not defined the protocol will be selected automatically.",
      );
    }
    if (RedirectAllRequestsTo) {
      if (Object.keys(configuration).length === 1) return configuration;
      throw invalidArgument(
        "RedirectAllRequestsTo cannot be provided in conjunction with other Routing Rules.",
        "RedirectAllRequestsTo",
        "not null",
      );
    }
    if (!IndexDocument) {
      throw invalidArgument(
        "A value for IndexDocument Suffix must be provided if RedirectAllRequestsTo is empty",
        "IndexDocument",
        "null",
      );
    }
    if (!IndexDocument.Suffix || IndexDocument.Suffix.includes("/")) {
      throw invalidArgument(
        "The IndexDocument Suffix is not well formed",
        "IndexDocument",
        IndexDocument.Suffix,
      );
    }
    if (RoutingRules.length > MAX_ROUTING_RULES) {
      throw invalidRequest(
        `The number of routing rules in a website configuration is limited to ${MAX_ROUTING_RULES}.`,
      );
    }
    if (RoutingRules.some(({ Condition }) => Condition && Object.keys(Condition).length === 0)) {
      throw invalidRequest(
        "Condition cannot be empty. To redirect all requests without a condition, the condition element shouldn't be present.",
      );
    }
    if (RoutingRules.some(({ Redirect }) => Redirect?.ReplaceKeyWith && Redirect.ReplaceKeyPrefixWith)) {
      throw invalidRequest("You can only define ReplaceKeyPrefix or ReplaceKey but not both.");
    }
    return configuration;
  },
};
