import { invalidArgument, s3Error } from "../errors.js";
import type { Tag } from "../state.js";

const LIMITS = { Key: 128, Value: 256 };
const FORBIDDEN = /[^\p{L}\p{M}\p{Z}\p{N}_.:/=+@-]/u;

/** S3 words some errors by where the tags were sent. */
const PLACES = {
  object: { max: 10, name: "Object tags", reserved: "Your TagKey cannot be prefixed with aws:" },
  bucket: { max: 50, name: "Bucket tag count", reserved: "System tags cannot be added/updated by requester" },
  newBucket: {
    max: 50,
    name: "Bucket tag count",
    reserved:
      'User-defined tag keys can\'t start with "aws:". This prefix is reserved for system tags. Remove "aws:" from your tag keys and try again.',
  },
};

/** Returns the tags, if S3 would accept them. */
export function checkTags(tags: readonly Tag[], place: keyof typeof PLACES = "object"): readonly Tag[] {
  const { max, name, reserved } = PLACES[place];
  if (tags.length > max) throw s3Error("BadRequest", { message: `${name} cannot be greater than ${max}` });
  const seen = new Set<string>();
  for (const tag of tags) {
    checkText(tag, "Key");
    checkText(tag, "Value");
    const details = place === "newBucket" ? undefined : { TagKey: tag.Key };
    if (tag.Key.startsWith("aws:")) throw s3Error("InvalidTag", { message: reserved, details });
    if (seen.has(tag.Key)) {
      const hint = `The tag "${tag.Key}" is given twice.`;
      // CreateBucket fails with a 500 on AWS too.
      throw place === "newBucket"
        ? s3Error("InternalError", { hint })
        : s3Error("InvalidTag", { message: "Cannot provide multiple Tags with the same key", details, hint });
    }
    seen.add(tag.Key);
  }
  return tags;
}

/** The tags of a write: a list, or the query string of `x-amz-tagging`. */
export function parseTagging(tagging: string | readonly Tag[] | undefined): readonly Tag[] {
  if (typeof tagging !== "string") return checkTags(tagging ?? []);
  const pairs = new URLSearchParams(`&${tagging}`);
  // S3 does not keep the header's order.
  pairs.sort();
  const tags = Array.from(pairs, ([Key, Value]) => ({ Key, Value }));
  if (new Set(tags.map(({ Key }) => Key)).size < tags.length || /=[^&]*=/.test(tagging)) {
    throw invalidArgument(
      "The header 'x-amz-tagging' shall be encoded as UTF-8 then URLEncoded URL query parameters without tag name duplicates.",
      "x-amz-tagging",
      tagging,
      "Write the tags as a query string, with each key once: String(new URLSearchParams(tags)).",
    );
  }
  return checkTags(tags);
}

function checkText(tag: Tag, part: keyof Tag): void {
  const text = tag[part];
  if (text.length > LIMITS[part]) {
    throw invalidTag(tag, part, `The Tag${part} you have provided is too long, max ${LIMITS[part]}`);
  }
  const message = `The Tag${part} you have provided is invalid`;
  if (part === "Key" && text === "") throw invalidTag(tag, part, message, "A tag's key cannot be empty.");
  const [char] = FORBIDDEN.exec(text) ?? [];
  if (char === undefined) return;
  throw invalidTag(
    tag,
    part,
    message,
    `The tag "${tag.Key}" has ${JSON.stringify(char)}. Tags take only letters, digits, spaces and + - = . _ : / @`,
  );
}

function invalidTag({ Key, Value }: Tag, part: keyof Tag, message: string, hint?: string): Error {
  return s3Error("InvalidTag", {
    message,
    hint,
    details: { TagKey: Key, TagValue: part === "Value" ? Value : undefined },
  });
}
