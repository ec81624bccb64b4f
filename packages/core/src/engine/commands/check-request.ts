import { bentoError } from "../../api/bento-error.js";
import type { RequestFilter } from "../../api/controls.js";
import { HEADERS, PARAMETERS } from "../../s3/wire/members.js";
import { resolveIndex } from "../../s3vectors/load.js";
import { vectorBuckets, vectorIndexes } from "../../s3vectors/state.js";
import { didYouMean, isTypoOf } from "../../support/suggest.js";
import { checkFilter, matchesText } from "../control/request-filter.js";
import { namesIndex } from "../control/request-keys.js";
import { requestLog } from "../control/request-log.js";
import { NETWORK_FAULTS } from "../control/rules.js";
import { namedBucket } from "../find-named.js";
import type { CommandContext } from "./command.js";

const WHERE = "toHaveReceived()";
const S3_MEMBERS = ["Bucket", "Key", "Metadata", ...Object.keys(HEADERS), ...Object.keys(PARAMETERS)];
/** What to check instead of each member that the log lacks. */
const NOT_LOGGED = new Map([
  ["Body", "Use toHaveObject(path, { body })."],
  ["contentType", "Leave it out."],
  ["accept", "Leave it out."],
]);

interface Description extends RequestFilter {
  error?: string;
  /** Given in place of an operation's name. */
  pattern?: RegExp;
  /** The named input members that no request of that operation had, and those that some had. */
  members: { unseen: string[]; seen: string[] };
}

/** Throws if a typo keeps the description from matching any request, since `.not` would then pass. */
export function checkRequest(
  context: CommandContext,
  { error, pattern, members, ...filter }: Description,
): void {
  const { engine, scope, store } = context;
  const services = checkFilter(WHERE, filter, Object.values(engine.parts.services));
  const sent = scope.local(requestLog).list();
  const errors = [
    ...services.flatMap((service) => Object.keys(service.errors())),
    ...NETWORK_FAULTS,
    ...sent.flatMap((request) => request.error ?? []),
  ];
  // The services can raise a few errors besides those, so only a near miss is taken for a typo.
  const suggestion = error === undefined || errors.includes(error) ? "" : didYouMean(error, errors);
  if (suggestion) throw bentoError("BadArgument", `${WHERE} knows no error "${error}".${suggestion}`);

  const { operation, bucket, index } = filter;
  const operations = Object.values(engine.parts.services).flatMap((service) => service.operations());
  if (
    pattern &&
    ![...operations, ...sent.map((request) => request.operation)].some((name) => matchesText(pattern, name))
  ) {
    throw bentoError(
      "BadArgument",
      `${WHERE} knows no operation that matches ${pattern}.\nOperations have the SDK's names without "Command", such as PutObject or QueryVectors.`,
    );
  }
  const isS3 = engine.parts.services.s3?.operations().includes(String(operation));
  for (const member of members.unseen) checkMember(member, [...members.seen, ...(isS3 ? S3_MEMBERS : [])]);
  if (/^Create(?:Bucket|VectorBucket|Index)$/.test(String(operation))) return;
  if (typeof bucket === "string") {
    const isKnown = vectorBuckets.get(store, bucket) || sent.some((request) => request.bucket === bucket);
    if (!isKnown) namedBucket(context, bucket);
  }
  if (typeof index === "string") {
    const known = [
      ...Array.from(vectorIndexes.entries(store), ([id]) => id),
      ...sent.map((request) => request.index),
    ];
    if (!known.some((id) => namesIndex(index, id))) resolveIndex(context, index);
  }
}

function checkMember(member: string, known: string[]): void {
  if (known.includes(member)) return;
  const meant = known.find((name) => isTypoOf(member, name));
  if (meant)
    throw bentoError("BadArgument", `${WHERE} knows no input member "${member}". Did you mean "${meant}"?`);
  const fix = NOT_LOGGED.get(member);
  if (fix)
    throw bentoError("BadArgument", `${WHERE} cannot check "${member}", which the log does not keep. ${fix}`);
}
