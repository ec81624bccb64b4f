import type { Bucket, ObjectStat } from "../../../api/buckets.js";
import type { ExpectedObject } from "../../../api/matchers.js";
import { counted } from "../../../support/counted.js";
import { isText } from "../../../support/decode-body.js";
import { pathOf } from "../../handle/path-of.js";
import type { Compared } from "../presence.js";
import { show } from "../print/values.js";
import { linkOf } from "../subjects.js";
import { compareBody, compareJsonBody, compareWhole } from "./body.js";
import { compareEntries, compareFields, compareValue, type Mismatch, speltAs } from "./fields.js";
import { asBuffer } from "./kinds.js";
import { StoredBody } from "./stored-body.js";

const BODY_FIELDS = ["body", "json", "file"];
const BODY_LABELS = ["key", "type", "size", "contentEncoding"] as const;
const BATCH = 1000;

type CompareFile = (bucket: Bucket, body: StoredBody) => Mismatch | undefined;

/**
 * Compares objects with `expected`, fetching them in batches that are bounded in number and in bytes.
 * A `file` is read at once, so that a wrong path throws even if there is no object to compare with it.
 */
export function objectComparer(
  subject: unknown,
  expected: ExpectedObject,
  isNot: boolean,
): (bucket: Bucket, keys: readonly string[]) => Generator<Compared> {
  const link = linkOf(subject);
  const compareFile =
    expected.file === undefined ? undefined : fileComparer(subject, pathOf(expected.file) as string);
  const named = Object.keys(expected);
  const withBodies = named.some((field) => BODY_FIELDS.includes(field));
  const fields = [
    ...(named.filter((field) => !BODY_FIELDS.includes(field)) as (keyof ObjectStat)[]),
    ...(withBodies ? BODY_LABELS : []),
  ];

  function compare(bucket: Bucket, stat: ObjectStat, read: () => Buffer): Mismatch[] {
    const body = (withBodies && new StoredBody(stat, read, isNot)) as StoredBody;
    return compareFields(expected, (field, value) => {
      if (field === "body") return compareBody(body, value);
      if (field === "json") return compareJsonBody(body, value);
      if (field === "file") return compareFile?.(bucket, body);
      if (field === "metadata") return compareEntries(field, speltAs(value, stat.metadata), value);
      if (field === "tags") return compareEntries(field, stat.tags, value);
      if (field === "etag" && typeof value === "string")
        return compareValue(field, stat.etag, value.replace(/^[^"]+$/, '"$&"'));
      return compareValue(field, stat[field as keyof ObjectStat], value);
    });
  }

  return function* (bucket, keys) {
    for (let done = 0; done < keys.length; ) {
      // Small at first, since the first match ends the search.
      const batch = keys.slice(done, done + Math.min(BATCH, done + 1));
      const { found, bodies } = link.call["object.inspect"]({
        bucket: bucket.name,
        keys: batch,
        fields,
        withBodies,
      });
      const all = asBuffer(bodies);
      let end = 0;
      for (const entry of found) {
        const name = keys[done++] as string;
        if (!entry) continue;
        const stat = entry.stat as ObjectStat;
        if (entry.small) end += stat.size;
        const small = entry.small ? all.subarray(end - stat.size, end) : undefined;
        yield { name, mismatches: compare(bucket, stat, () => small ?? bucket.bytes(name)) };
      }
    }
  };
}

function fileComparer(subject: unknown, file: string): CompareFile {
  const link = linkOf(subject);
  const { size, bytes } = link.call["file.read"]({ file });
  if (bytes) {
    const whole = asBuffer(bytes);
    const text = isText(whole, "") && whole[0] !== 0xff && whole[0] !== 0xfe ? whole.toString() : undefined;
    return (_, body) => compareWhole(body, whole, text);
  }
  return (bucket, body) => {
    const offset = () => link.call["file.firstDifference"]({ bucket: bucket.name, key: body.key, file });
    if ((body.size === size || body.isCompressed) && offset() === undefined) return undefined;
    return () =>
      `body: first differs at offset ${offset()}\n  expected ${counted(size, "byte")}, as in ${show(file)}\n  found    ${counted(body.size, "byte")}`;
  };
}
