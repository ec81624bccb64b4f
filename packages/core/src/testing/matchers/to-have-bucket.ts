import { BentoError } from "../../api/bento-error.js";
import { checkArgument, KEY } from "./arguments.js";
import { checkPresence } from "./presence.js";
import { show } from "./print/values.js";
import { requireSubject } from "./subjects.js";
import type { Verdict } from "./verdict.js";

export function toHaveBucket(subject: unknown, name: unknown): Verdict {
  const s3 = requireSubject("toHaveBucket", "s3", subject);
  checkArgument("toHaveBucket", "the name", name, KEY);
  if (typeof name === "string" && name.includes("/"))
    throw new BentoError(
      `toHaveBucket() takes a bucket's name, which has no slash. For ${show(name)}, use toHaveObject().`,
    );
  return checkPresence({
    owner: "s3",
    noun: "bucket",
    wanted: name,
    expected: {},
    names: () => s3.buckets(),
  });
}
