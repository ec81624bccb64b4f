import { bentoError } from "../../api/bento-error.js";
import type { ObjectVersion } from "../../s3/state.js";
import type { Context } from "../../service/context.js";
import { compressionsOf, decompress, MAX_TEXT_BYTES } from "../../support/decode-body.js";
import { messageOf } from "../../support/message-of.js";

export interface KeyedVersion {
  key: string;
  version: ObjectVersion;
}

function compressions({ key, version: { headers } }: KeyedVersion): string[] {
  return compressionsOf({ key, type: headers.ContentType, contentEncoding: headers.ContentEncoding });
}

/** An object's bytes, with the compression that it declares undone. */
export function contentOf({ bodies }: Context, object: KeyedVersion): Buffer {
  const bytes = bodies.bytes(object.version.body);
  try {
    return decompress(bytes, compressions(object));
  } catch (error) {
    throw bentoError(
      "BodyUnreadable",
      `Cannot decompress "${object.key}": ${messageOf(error)}.\nRead it as stored, with bytes() or stream().`,
    );
  }
}

/** The same, for an object that is compressed and can be decompressed. */
export function decompressedIfPossible({ bodies }: Context, object: KeyedVersion): Buffer | undefined {
  const [{ body }, declared] = [object.version, compressions(object)];
  if (declared.length === 0 || body.size > MAX_TEXT_BYTES) return undefined;
  try {
    return decompress(bodies.bytes(body), declared);
  } catch {
    return undefined;
  }
}
