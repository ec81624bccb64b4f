import type { LifecycleRule } from "../../api/bucket-documents.js";
import { invalidArgument, invalidRequest, malformedXml } from "../errors.js";
import { DAY, filterOf, hasSizeBounds, TRANSITION_ORDER } from "./rules.js";

const MAX_ID = 255;
const MAX_NEWER_VERSIONS = 100;
/** The days that an object must stay in a class before the same rule may move it on. */
const MIN_STAY: Readonly<Record<string, number>> = {
  STANDARD_IA: 30,
  ONEZONE_IA: 30,
  GLACIER_IR: 90,
  GLACIER: 90,
};

/** An action's time, as days or as a date, on one scale. */
interface Timed {
  Days?: number;
  Date?: string;
  NoncurrentDays?: number;
  NewerNoncurrentVersions?: number;
  StorageClass?: string;
}

/** AWS's checks of one rule that fits its shape. */
export function checkRule(rule: LifecycleRule): void {
  if ((rule.ID?.length ?? 0) > MAX_ID) {
    throw invalidArgument(`ID length should not exceed allowed limit of ${MAX_ID}`, "ID", rule.ID);
  }
  checkFilter(rule);
  const { Expiration, Transitions = [], AbortIncompleteMultipartUpload: abort } = rule;
  const { NoncurrentVersionExpiration, NoncurrentVersionTransitions = [] } = rule;
  if (
    !(Expiration || abort || NoncurrentVersionExpiration || Transitions[0] || NoncurrentVersionTransitions[0])
  ) {
    throw invalidRequest("At least one action needs to be specified in a rule");
  }
  if (Expiration && Object.keys(Expiration).length === 0) {
    throw malformedXml("Expiration needs Days, Date or ExpiredObjectDeleteMarker.");
  }
  if (Transitions.some(({ Days, Date: date }) => (Days === undefined) === (date === undefined))) {
    throw malformedXml("A transition takes either Days or Date.");
  }
  if (abort)
    checkAtLeast(1, abort.DaysAfterInitiation, "DaysAfterInitiation", "AbortIncompleteMultipartUpload");
  const expiresObjects = Expiration?.ExpiredObjectDeleteMarker === undefined;
  checkSchedule(rule, "", Transitions, expiresObjects ? Expiration : undefined);
  checkSchedule(rule, "NoncurrentVersion", NoncurrentVersionTransitions, NoncurrentVersionExpiration);
}

function checkFilter(rule: LifecycleRule): void {
  if ((rule.Filter === undefined) === (rule.Prefix === undefined)) {
    throw malformedXml(
      "A rule takes either a Filter or a Prefix. To select every object, give an empty Filter.",
    );
  }
  const { Tags = [], ObjectSizeGreaterThan = 0, ObjectSizeLessThan = Infinity } = filterOf(rule);
  if (new Set(Tags.map(({ Key }) => Key)).size < Tags.length)
    throw invalidRequest("Duplicate Tag Keys are not allowed.");
  if (ObjectSizeGreaterThan < 0 || ObjectSizeLessThan <= ObjectSizeGreaterThan) {
    throw invalidRequest("'ObjectSizeLessThan' has to be a value greater than 'ObjectSizeGreaterThan'.");
  }
  // Neither an upload nor a delete marker has tags or a size.
  const narrowedBy = Tags.length > 0 ? "Tags" : hasSizeBounds(rule) && "Object Size";
  const action = rule.AbortIncompleteMultipartUpload
    ? "AbortIncompleteMultipartUpload"
    : rule.Expiration?.ExpiredObjectDeleteMarker && "ExpiredObjectDeleteMarker";
  if (narrowedBy && action) throw invalidRequest(`${action} cannot be specified with ${narrowedBy}.`);
}

/** Colder classes come later, and expiry comes last. */
function checkSchedule(
  rule: LifecycleRule,
  kind: string,
  transitions: Timed[],
  expiration: Timed | undefined,
): void {
  const unit = kind ? "NoncurrentDays" : "Days";
  const rank = ({ StorageClass = "" }: Timed): number => TRANSITION_ORDER.indexOf(StorageClass);
  const steps = transitions.toSorted((a, b) => rank(a) - rank(b)).concat(expiration ?? []);
  const nameOf = (step: Timed): string => `${kind}${step === expiration ? "Expiration" : "Transition"}`;
  const timeOf = (step: Timed): number => step[unit] ?? Date.parse(step.Date as string);
  for (const [place, step] of steps.entries()) {
    if (step.Date === undefined) checkAtLeast(step === expiration ? 1 : 0, timeOf(step), unit, nameOf(step));
    else if (timeOf(step) % DAY !== 0)
      throw invalidArgument("'Date' must be at midnight GMT", "Date", step.Date);
    checkNewerVersions(rule, step.NewerNoncurrentVersions, nameOf(step));
    const before = steps[place - 1];
    if (!before) continue;
    if ((before.Date === undefined) !== (step.Date === undefined)) {
      throw invalidRequest(
        "Found mixed 'Date' and 'Days' based Expiration and Transition actions in lifecycle rule",
      );
    }
    if (before.StorageClass === step.StorageClass) {
      throw invalidRequest(`'StorageClass' must be different for '${nameOf(step)}' actions in same 'Rule'`);
    }
    const gap = (timeOf(step) - timeOf(before)) / (step.Date === undefined ? 1 : DAY);
    const stay = step === expiration ? 0 : (MIN_STAY[before.StorageClass ?? ""] ?? 0);
    if (gap > 0 && gap >= stay) continue;
    const name = step.Date === undefined ? unit : "Date";
    const describe = (each: Timed): string =>
      `'${name}' in the ${nameOf(each)} action${each.StorageClass ? ` for StorageClass '${each.StorageClass}'` : ""}`;
    const more = gap > 0 ? `${stay} days more` : "greater";
    throw invalidArgument(`${describe(step)} must be ${more} than ${describe(before)}`, name, step[name]);
  }
}

function checkAtLeast(least: 0 | 1, value: number, name: string, action: string): void {
  if (value >= least) return;
  const kind = least === 0 ? "nonnegative" : "positive";
  throw invalidArgument(`'${name}' for ${action} action must be a ${kind} integer`, name, value);
}

function checkNewerVersions(rule: LifecycleRule, count: number | undefined, action: string): void {
  if (count === undefined) return;
  if (!rule.Filter) {
    throw invalidRequest(
      "NewerNoncurrentVersions element can only be used in Lifecycle V2.",
      "Use Filter, not Prefix.",
    );
  }
  checkAtLeast(1, count, "NewerNoncurrentVersions", action);
  if (count <= MAX_NEWER_VERSIONS) return;
  const message = `'NewerNoncurrentVersions' for ${action} action must not exceed ${MAX_NEWER_VERSIONS}`;
  throw invalidArgument(message, "NewerNoncurrentVersions", count);
}
