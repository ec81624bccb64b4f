import type { ExpectedChanges } from "../../api/matchers.js";
import { checkedFields, KEYS } from "./arguments.js";
import { keySetDifferences } from "./compare/key-sets.js";
import { indent } from "./print/layout.js";
import { showList } from "./print/values.js";
import { requireSubject } from "./subjects.js";
import { type Verdict, verdict } from "./verdict.js";

const KINDS = ["created", "updated", "deleted"] as const;

export function toHaveChanged(subject: unknown, given?: ExpectedChanges): Verdict {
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

  const differences = KINDS.flatMap((kind) => {
    const lines = keySetDifferences(changes[kind], expected[kind] ?? []);
    return lines.length > 0 ? [`${kind}:`, ...lines.map(indent)] : [];
  });
  return verdict(differences.length === 0, (to) => [
    `Expected s3 ${to} have changed in exactly the given ways.`,
    ...(differences.length > 0 ? differences.map(indent) : summary()),
  ]);
}
