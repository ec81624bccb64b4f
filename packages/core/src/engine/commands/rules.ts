import { bentoError } from "../../api/bento-error.js";
import { parseDuration } from "../../api/checks/duration.js";
import { checkFields } from "../../api/checks/known-fields.js";
import type { DelayOptions, FailOptions, RuleOptions } from "../../api/controls.js";
import { FAIL_INSIDE_200 } from "../../s3/wire/chaos.js";
import type { Service } from "../../service/service.js";
import { didYouMean } from "../../support/suggest.js";
import { checkFilter, FILTER_FIELDS } from "../control/request-filter.js";
import { addRule, NETWORK_FAULTS, type Rule, removeRule } from "../control/rules.js";
import type { CommandContext, CommandTable } from "./command.js";

export const ruleCommands = {
  fail(context, { id, options }: { id: string; options: FailOptions }): void {
    const { rule, services } = parseRule(context, "s3.fail()", options, "error");
    // The reply to a HEAD has no body to name its error, so the SDK calls any 404 NotFound.
    const missing = options.operation === "HeadBucket" ? "NoSuchBucket" : "NoSuchKey";
    const error =
      options.error === "NotFound" && /^Head\w+$/.test(String(options.operation)) ? missing : options.error;
    checkError(error, services, options.operation !== undefined);
    checkStatus(options);
    addRule(context.store, { ...rule, id, error, status: options.status });
  },
  delay(context, { id, options }: { id: string; options: DelayOptions }): void {
    const { rule } = parseRule(context, "s3.delay()", options, "ms");
    addRule(context.store, { ...rule, id, ms: parseDuration(options.ms) });
  },
  "rule.remove": ({ store }, id: string): void => removeRule(store, id),
} satisfies CommandTable;

function parseRule(
  { engine, scope }: CommandContext,
  where: string,
  options: RuleOptions,
  effect: "error" | "ms",
): { rule: Omit<Rule, "id">; services: Service[] } {
  checkFields(where, options ?? null, [
    ...FILTER_FIELDS,
    effect,
    "times",
    "after",
    ...(effect === "error" ? ["status"] : []),
  ]);
  if (!(effect in options)) {
    const example = effect === "ms" ? "ms: 200" : 'error: "SlowDown"';
    throw bentoError(
      "BadArgument",
      `${where} needs "${effect}", as in { operation: "PutObject", ${example} }.`,
    );
  }
  const { operation, bucket, key, index, times = Number.POSITIVE_INFINITY, after = 0 } = options;
  if (!(times >= 1 && Math.floor(times) === times)) {
    throw bentoError(
      "BadArgument",
      `${where} takes a whole number from 1 as "times", not ${times}. Leave it out for every request.`,
    );
  }
  if (!(after >= 0 && Number.isInteger(after))) {
    throw bentoError("BadArgument", `${where} takes a whole number from 0 as "after", not ${after}.`);
  }
  const filter = { operation, bucket, key, index };
  const services = checkFilter(where, filter, Object.values(engine.parts.services));
  return { rule: { scope, filter, times, after, seen: 0 }, services };
}

function checkStatus({ status, operation = [], error }: FailOptions): void {
  if (status === undefined) return;
  const named = [operation].flat();
  const canFailLate = named.length > 0 && named.every((name) => FAIL_INSIDE_200.includes(name));
  if (status === 200 && canFailLate && !NETWORK_FAULTS.some((fault) => fault === error)) return;
  throw bentoError(
    "BadArgument",
    `s3.fail() takes "status" only as 200, with one of S3's errors and an operation that AWS can fail inside a 200: ${FAIL_INSIDE_200.join(", ")}.\n` +
      "Leave it out for the error's own status.",
  );
}

/** Each named operation must be able to fail this way; with none named, any service will do. */
function checkError(error: string, services: Service[], named: boolean): void {
  if (NETWORK_FAULTS.some((fault) => fault === error)) return;
  const without = services.filter((service) => !Object.hasOwn(service.errors(), error));
  if (named ? without.length === 0 : without.length < services.length) return;
  const searched = named ? without.slice(0, 1) : without;
  const names = [...searched.flatMap((service) => Object.keys(service.errors())), ...NETWORK_FAULTS];
  const known =
    names.length <= 30
      ? `It takes: ${names.join(", ")}.`
      : `It takes AWS's error names, such as SlowDown or InternalError, and ${NETWORK_FAULTS.join(", ")}.`;
  throw bentoError(
    "BadArgument",
    `s3.fail() knows no error "${error}"${searched.length === 1 ? ` of ${searched[0]?.name}` : ""}.${didYouMean(String(error), names)}\n${known}`,
  );
}
