import { bentoError } from "../../../api/bento-error.js";
import { counted } from "../../../support/counted.js";
import {
  type BodyLabels,
  compressionsOf,
  decompress,
  isGzip,
  MAX_TEXT_BYTES,
} from "../../../support/decode-body.js";
import { once } from "../../../support/lazy.js";
import { messageOf } from "../../../support/message-of.js";
import { show } from "../print/values.js";

/** An object's body, which is read and decompressed only if a comparison needs that. */
export class StoredBody {
  readonly key: string;
  readonly type: string;
  readonly size: number;
  /** As stored. */
  readonly bytes: () => Buffer;
  readonly #declared: string[];
  readonly #isNot: boolean;
  #content: Buffer | undefined;

  constructor(stat: BodyLabels & { size: number }, read: () => Buffer, isNot: boolean) {
    ({ key: this.key, type: this.type, size: this.size } = stat);
    this.bytes = once(read);
    this.#declared = compressionsOf(stat);
    this.#isNot = isNot;
  }

  get isCompressed(): boolean {
    return this.#declared.length > 0;
  }

  get isHuge(): boolean {
    return this.size > MAX_TEXT_BYTES;
  }

  /** Decompressed. Throws where that cannot be done, since `.not` would pass on what nobody has seen. */
  content(): Buffer {
    if (this.isHuge) {
      throw bentoError(
        "BodyUnreadable",
        `${show(this.key)} has ${counted(this.size, "byte")}, too many to match as text. Compare it with { file }, or read bucket.stream().`,
      );
    }
    try {
      this.#content ??= this.#decompressed();
      return this.#content;
    } catch (error) {
      throw bentoError(
        "BodyUnreadable",
        `Cannot decompress ${show(this.key)} as ${this.#declared.join(", ")}: ${messageOf(error)}. Compare its bytes instead.`,
      );
    }
  }

  contentOrBytes(): Buffer {
    try {
      return this.content();
    } catch {
      return this.bytes();
    }
  }

  /** To add to a mismatch. */
  hint(): string {
    const isUndeclared = this.#declared.length === 0 && isGzip(this.bytes());
    return isUndeclared ? '\n  It is gzip data, but was stored without ContentEncoding: "gzip".' : "";
  }

  #decompressed(): Buffer {
    const bytes = this.bytes();
    if (this.#declared.length > 0) return decompress(bytes, this.#declared);
    // Gzip that nothing declares is not the text that a client gets, but it does hold that text.
    if (!this.#isNot || !isGzip(bytes)) return bytes;
    try {
      return decompress(bytes, ["gzip"]);
    } catch {
      return bytes;
    }
  }
}
