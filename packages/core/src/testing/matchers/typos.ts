// An assertion can be true as written and still not check what its author meant. Where the data shows
// that to be likely, these warn, and leave the verdict alone.
import type { Bucket } from "../../api/buckets.js";
import type { Index } from "../../api/indexes.js";
import { counted } from "../../support/counted.js";
import { warnOnce } from "../handle/state.js";
import { show } from "./print/values.js";
import { indexPathOf, isSubject, linkOf } from "./subjects.js";

export function warnOfTypo(message: string): void {
  warnOnce([message]);
}

/** How many keys of a bucket or an index start with `prefix`. */
export function countUnder(subject: unknown, prefix: string): number {
  const { call } = linkOf(subject);
  return isSubject("bucket", subject)
    ? call["object.count"]({ bucket: subject.name, prefix, withKeys: false }).count
    : call["index.count"]({ index: indexPathOf(subject as Index), prefix }).count;
}

/** What a key would match if it were a glob, a folder or a document of chunks. */
export function prefixesLike(key: string): string[] {
  if (key.includes("*")) return [key.slice(0, key.indexOf("*"))];
  return key.endsWith("/") ? [key] : [`${key}/`, `${key}#`];
}

/** For a key that `.not` found absent. */
export function warnOfAbsentObject(bucket: Bucket, key: string): void {
  const passed = `.not.toHaveObject() passed because no object has exactly the key ${show(key)}`;
  const similar = spellingsOf(key, bucket.name).find(
    (other) => other !== key && other && bucket.exists(other),
  );
  if (similar) warnOfTypo(`${passed}, but ${show(similar)} exists. If you meant that, write it so.`);
  else
    warnOfPrefix(
      passed,
      bucket,
      withoutBucket(key.replace(/^\//, ""), bucket.name),
      `expect(s3.bucket(${show(bucket.name)})).toHaveObjectCount`,
    );
}

export function warnOfAbsentVector(index: Index, key: string): void {
  const passed = `.not.toHaveVector() passed because no vector has exactly the key ${show(key)}`;
  warnOfPrefix(passed, index, key, `expect(s3.index(${show(index.name)})).toHaveVectorCount`);
}

function warnOfPrefix(passed: string, subject: Bucket | Index, key: string, assertion: string): void {
  for (const prefix of prefixesLike(key)) {
    const count = countUnder(subject, prefix);
    if (count === 0) continue;
    const isPattern = key.slice(prefix.length).replaceAll(/[*/]/g, "") !== "";
    const fix = isPattern
      ? "For a pattern, pass a RegExp."
      : `To check a prefix, write ${assertion}(0, { prefix: ${show(prefix)} }).`;
    const found =
      prefix === ""
        ? '"*" is no wildcard'
        : `${counted(count, "key starts", "keys start")} with ${show(prefix)}`;
    warnOfTypo(`${passed}, but ${found}.\n${fix}`);
  }
}

/** The keys that this text would name if it were a URL or a file's path. */
function spellingsOf(key: string, bucket: string): string[] {
  const path = key.replace(/^https?:\/\/[^/]*([^?]*).*/, "$1").replace(/^\.?\//, "");
  const decoded = path.replace(/(?:%[0-9a-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll("%", ""), "hex").toString(),
  );
  const forms = [
    path,
    decoded,
    withoutBucket(decoded, bucket),
    key.replaceAll("\\", "/"),
    key.normalize("NFC"),
    key.normalize("NFD"),
  ];
  return [...new Set(forms)];
}

function withoutBucket(path: string, bucket: string): string {
  return path.startsWith(`${bucket}/`) ? path.slice(bucket.length + 1) : path;
}
