import type { PolicyDocument, PolicyStatement } from "../../api/options.js";
import { listOf, statementsOf } from "../../iam/statements.js";
import { malformedPolicy, parseResourcePolicy } from "../../iam/validate.js";
import { matchesAction, matchesWildcard } from "../../iam/wildcard.js";
import type { Context } from "../../service/context.js";
import { didYouMean } from "../../support/suggest.js";
import { changeSettings } from "../settings/setting.js";
import type { BucketRecord } from "../state.js";
import { actionsWithKey, BUCKET_ACTIONS, OBJECT_ACTIONS } from "./actions.js";
import { arnOf } from "./authorize.js";
import { blockedError } from "./blocked.js";

const MAX_POLICY_BYTES = 20 * 1024;
/** A statement for everyone is not public if it pins one of these to fixed values. */
const NARROWING_KEYS =
  /^(aws:(Source(Ip|Arn|Account|Owner|OrgID|OrgPaths|Vpce?|VpcArn)|Principal(Account|Arn|OrgID|OrgPaths)|userid)|s3:DataAccessPoint(Account|Arn))$/i;
const NARROWING_OPERATORS =
  /^(ForAnyValue:)?(StringEquals(IgnoreCase)?|StringLike|ArnEquals|ArnLike|IpAddress)$/;

export function putBucketPolicy(context: Context, bucket: BucketRecord, text: string): BucketRecord {
  // S3 does not count white space.
  if (Buffer.byteLength(text.replace(/\s+/g, "")) > MAX_POLICY_BYTES) {
    throw malformedPolicy(
      `Normalized policy document exceeds the maximum allowed size of ${MAX_POLICY_BYTES} bytes`,
    );
  }
  const document = parseResourcePolicy(text);
  for (const statement of statementsOf(document)) {
    checkStatement(statement, bucket.name);
    checkConditionKeys(statement);
  }
  const isPublic = isPublicPolicy(document);
  if (isPublic && bucket.settings.publicAccessBlock?.BlockPublicPolicy) {
    throw blockedError(context, { action: "s3:PutBucketPolicy", bucket: bucket.name }, "BlockPublicPolicy");
  }
  return changeSettings(context, bucket, { policy: { text, document, isPublic } });
}

/** A bucket's policy may name only S3's actions, on that bucket and its objects. */
function checkStatement({ Action, NotAction, Resource, NotResource }: PolicyStatement, bucket: string): void {
  const arn = arnOf(bucket);
  const resources = listOf(Resource ?? NotResource);
  for (const resource of resources) {
    const named = /^arn:aws:s3:::([^/]+)/.exec(resource)?.[1];
    if (named && matchesWildcard(named, bucket)) continue;
    throw malformedPolicy(
      "Policy has invalid resource",
      `"${resource}" is neither ${arn} nor below ${arn}/.`,
    );
  }
  const all = [...BUCKET_ACTIONS, ...OBJECT_ACTIONS];
  const applicable = [
    ...(resources.some((resource) => !resource.includes("/")) ? BUCKET_ACTIONS : []),
    ...(resources.some((resource) => /[/*]/.test(resource)) ? OBJECT_ACTIONS : []),
  ];
  for (const pattern of listOf(Action ?? NotAction)) {
    if (!all.some((action) => matchesAction(pattern, action))) {
      const hint = `"${pattern}" is not an action on a bucket or an object.${didYouMean(pattern, all)}`;
      throw malformedPolicy("Policy has invalid action", hint);
    }
    if (!Action || !Resource || applicable.some((action) => matchesAction(pattern, action))) continue;
    const needed = OBJECT_ACTIONS.some((action) => matchesAction(pattern, action)) ? `${arn}/*` : arn;
    throw malformedPolicy(
      "Action does not apply to any resource(s) in statement",
      `${pattern} needs a resource such as ${needed}.`,
    );
  }
}

/** Each action of a statement must have every one of its condition keys. */
function checkConditionKeys({ Action, Condition = {} }: PolicyStatement): void {
  for (const key of Object.values(Condition).flatMap(Object.keys)) {
    const having = actionsWithKey(key);
    const stray =
      having && listOf(Action).find((pattern) => !having.some((action) => matchesAction(pattern, action)));
    if (!stray) continue;
    throw malformedPolicy(
      "Conditions do not apply to combination of actions and resources in statement",
      `${key} does not apply to ${stray}. Give that action a statement of its own. The key applies to: ${having.join(", ")}.`,
    );
  }
}

function isPublicPolicy(document: PolicyDocument): boolean {
  return statementsOf(document).some(
    ({ Effect, Principal, Condition = {} }) =>
      Effect === "Allow" &&
      (Principal === "*" || listOf(Principal?.AWS).includes("*")) &&
      !Object.entries(Condition).some(
        ([operator, keys]) => NARROWING_OPERATORS.test(operator) && narrows(keys),
      ),
  );
}

function narrows(keys: Record<string, unknown>): boolean {
  // A wildcard or a variable is no fixed value, nor is a range of addresses wider than /8.
  const isFixed = (value: unknown): boolean => !/[*?$]|^[\d.:a-f]+\/[0-7]$/.test(String(value));
  // Within one organization, or among one account's access points, a wildcard still names nobody else.
  const bounded = (value: unknown): string =>
    String(value).replace(/^(o-[a-z0-9]+\/|arn:[\w-]+:s3:[\w*-]*:\d{12}:accesspoint\/).*/, "bounded");
  return Object.entries(keys).some(
    ([key, values]) => NARROWING_KEYS.test(key) && listOf(values).map(bounded).every(isFixed),
  );
}
