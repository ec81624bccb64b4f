import type { Bucket } from "../../api/buckets.js";
import type { PrefixOptions } from "../../api/matchers.js";
import { counted } from "../../support/counted.js";
import { once } from "../../support/lazy.js";
import { pathOf } from "../handle/path-of.js";
import { checkArgument, PATH } from "./arguments.js";
import type { Mismatch } from "./compare/fields.js";
import { objectComparer } from "./compare/objects.js";
import { under } from "./count.js";
import { prefixOf } from "./prefix.js";
import { indent } from "./print/layout.js";
import { show, showList } from "./print/values.js";
import { describeSubject, linkOf, requireSubject } from "./subjects.js";
import { type Values, type Verdict, verdict } from "./verdict.js";

const MATCHER = "toMatchFolder";
const DIFFS = 3;
const MAX_LISTED = 100;

export function toMatchFolder(subject: unknown, given: string | URL, options?: PrefixOptions): Verdict {
  const bucket = requireSubject(MATCHER, "bucket", subject);
  checkArgument(MATCHER, "the folder", given, PATH);
  const folder = pathOf(given) as string;
  const prefix = prefixOf(MATCHER, bucket, options).replace(/[^/]$/, "$&/");
  const found = linkOf(bucket).call["folder.compare"]({ bucket: bucket.name, prefix, folder });
  const { same, missing, unexpected, different } = found;
  const pass = missing.length + unexpected.length + different.length === 0;
  const diffs = once(() =>
    different.slice(0, DIFFS).map(({ key, file }) => ({ key, mismatch: mismatchOf(bucket, key, file) })),
  );

  function values(): Values {
    const side = (which: keyof Values, only: string[]): object =>
      Object.fromEntries([
        ...only.slice(0, MAX_LISTED).map((key) => [key, "(exists)"]),
        ...diffs().map(({ key, mismatch }) => [key, mismatch?.values?.()[which] ?? `(${which} bytes)`]),
      ]);
    return { actual: side("actual", unexpected), expected: side("expected", missing) };
  }

  function lines(to: string): (string | false)[] {
    const claim = `Expected ${describeSubject(bucket)}${under(prefix)} ${to} match the folder ${show(folder)}`;
    if (pass) return [`${claim}, but it does, in ${counted(same, "file")}.`];
    const others = different.slice(DIFFS).map(({ key }) => key);
    return [
      `${claim}.`,
      missing.length > 0 && `  Missing: ${showList(missing)}`,
      unexpected.length > 0 && `  Unexpected: ${showList(unexpected)}`,
      ...diffs().map(({ key, mismatch }) => indent(`Different: ${show(key)}\n${indent(mismatch?.() ?? "")}`)),
      others.length > 0 && `  Also different: ${showList(others)}`,
      same > 0 && `  Same: ${counted(same, "file")}`,
    ];
  }

  return verdict(pass, lines, values);
}

function mismatchOf(bucket: Bucket, key: string, file: string): Mismatch | undefined {
  const [compared] = objectComparer(bucket, { file }, false)(bucket, [key]);
  return compared?.mismatches[0];
}
