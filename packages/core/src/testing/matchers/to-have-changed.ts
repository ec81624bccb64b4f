import type { Changes } from "../../api/controls.js";
import type { S3Handle } from "../../api/handle.js";
import type { ExpectedChanges, ExpectedKeys } from "../../api/matchers.js";
import { checkedFields, KEYS } from "./arguments.js";
import { compareKeySets, type KeySetComparison } from "./compare/key-sets.js";
import { indent } from "./print/layout.js";
import { show, showList } from "./print/values.js";
import { linkOf, requireSubject } from "./subjects.js";
import { warnOfTypo } from "./typos.js";
import { type MatcherState, type Verdict, verdict } from "./verdict.js";

const KINDS = ["created", "updated", "deleted"] as const;

export function toHaveChanged(
  this: MatcherState | undefined,
  subject: unknown,
  given?: ExpectedChanges,
): Verdict {
  const s3 = requireSubject("toHaveChanged", "s3", subject);
  const expected = checkedFields("toHaveChanged", given, { created: KEYS, updated: KEYS, deleted: KEYS });
  const changes = s3.changes();
  const happened = KINDS.filter((kind) => changes[kind].length > 0);
  const summary = (): string[] =>
    happened.length > 0
      ? happened.map((kind) => `  ${kind}: ${showList(changes[kind])}`)
      : ["  Nothing changed."];
  if (given === undefined) {
    return verdict(happened.length > 0, (to) => [
      `Expected s3 ${to} have changed in this test.`,
      ...summary(),
    ]);
  }

  const compared = KINDS.map((kind) => ({ kind, ...compareKind(s3, changes, kind, expected[kind] ?? []) }));
  const differing = compared.filter(({ lines }) => lines.length > 0);
  const named = compared.filter(({ kind }) => [expected[kind] ?? []].flat().length > 0);
  const allHappened =
    named.length > 0 && named.every(({ lines, hasOnlyExtras }) => hasOnlyExtras || lines.length === 0);
  if (this?.isNot && differing.length > 0 && allHappened) {
    warnOfTypo(
      `.not.toHaveChanged(${show(expected)}) passed although those changes were made, because others were too. To rule out one change, check s3.changes().`,
    );
  }
  return verdict(
    differing.length === 0,
    (to) => [
      `Expected s3 ${to} have changed in exactly the given ways.`,
      ...(differing.length > 0
        ? differing.flatMap(({ kind, lines }) => [`${kind}:`, ...lines.map(indent)]).map(indent)
        : summary()),
    ],
    () => ({
      actual: Object.fromEntries(compared.map(({ kind, values }) => [kind, values().actual])),
      expected: Object.fromEntries(compared.map(({ kind, values }) => [kind, values().expected])),
    }),
  );
}

/**
 * A vector bucket that came or went with an index need not be listed: `s3.createIndex` makes one
 * automatically.
 */
function compareKind(
  s3: S3Handle,
  changes: Changes,
  kind: keyof Changes,
  expected: ExpectedKeys,
): KeySetComparison {
  const names = changes[kind];
  const strict = compareKeySets(names, expected);
  if (strict.lines.length === 0 || kind === "updated") return strict;
  const listed = new Set([expected].flat());
  const implied = linkOf(s3)
    .call["changes.vectorBuckets"]({})
    .filter((bucket) => !listed.has(bucket) && names.some((name) => name.startsWith(`${bucket}/`)));
  return compareKeySets(
    names.filter((name) => !implied.includes(name)),
    expected,
  );
}
