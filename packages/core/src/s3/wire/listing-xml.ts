import type { Context } from "../../service/context.js";
import { ANONYMOUS_ID, ownerOf } from "../access/owner.js";
import { invalidArgument } from "../errors.js";
import type { Listed } from "../listing/live-objects.js";
import type { ListInput, Page } from "../listing/page.js";
import { restoreStatus } from "../object/storage-class.js";
import type { ListedVersion } from "../operations/list-object-versions.js";
import type { ObjectVersion } from "../state.js";
import { content, element, escapeXml } from "./write-xml.js";

// A version never changes and belongs to one key, so its plain entry is written once.
const entries = new WeakMap<ObjectVersion, string>();

/** Writes the parts of a listing as its request wants them. */
export class ListingXml {
  readonly #encodes: boolean;
  readonly #owner: string;
  readonly #restoresAt: number | undefined;

  constructor(
    context: Context,
    private readonly input: ListInput & { OptionalObjectAttributes?: string[] },
    withOwner: boolean,
  ) {
    const optional = input.OptionalObjectAttributes ?? [];
    if (optional.some((name) => name !== "RestoreStatus")) {
      throw invalidArgument(
        "Invalid attribute name specified.",
        "x-amz-optional-object-attributes",
        optional.join(),
      );
    }
    this.#encodes = input.EncodingType === "url";
    const showsOwner = withOwner && context.caller.kind !== "anonymous";
    this.#owner = showsOwner ? element("Owner", ownerOf(context)) : "";
    this.#restoresAt = optional.length > 0 ? context.now() : undefined;
  }

  /** A key, or a part of one, under the request's `encoding-type`. */
  text<T extends string | undefined>(text: T): T | string {
    if (!this.#encodes || text === undefined) return text;
    return new URLSearchParams({ "": text }).toString().slice(1).replaceAll("%2F", "/");
  }

  /** The members that every listing has, then `members`, then the entries. */
  result<Item>(page: Page<Item>, members: object, entry: (item: Item) => string): string {
    const { Prefix = "", Delimiter, EncodingType } = this.input;
    const head = {
      Prefix: this.text(Prefix),
      ...members,
      Delimiter: this.text(Delimiter || undefined),
      EncodingType,
      IsTruncated: page.next !== undefined,
    };
    const prefixes = page.prefixes.map((prefix) => ({ Prefix: this.text(prefix) }));
    return content(head) + page.items.map(entry).join("") + element("CommonPrefixes", prefixes);
  }

  readonly object = ({ key, version }: Listed): string => {
    const plain = !this.#encodes && !this.#owner && this.#restoresAt === undefined;
    let entry = plain ? entries.get(version) : undefined;
    // Joined, not added, so that what is kept is one flat string.
    entry ??= ["<Contents>", this.#key(key), this.#facts(version), "</Contents>"].join("");
    if (plain && !entries.has(version)) entries.set(version, entry);
    return entry;
  };

  readonly version = ({ key, version, isLatest }: ListedVersion): string => {
    const head = `${this.#key(key)}<VersionId>${version.versionId}</VersionId><IsLatest>${isLatest}</IsLatest>`;
    return version.deleteMarker
      ? `<DeleteMarker>${head}${element("LastModified", new Date(version.lastModified))}${this.#owner}</DeleteMarker>`
      : `<Version>${head}${this.#facts(version)}</Version>`;
  };

  #key(key: string): string {
    return `<Key>${escapeXml(this.text(key))}</Key>`;
  }

  #facts(version: ObjectVersion): string {
    const { lastModified, etag, checksum, body, storageClass } = version;
    const restore =
      this.#restoresAt === undefined
        ? ""
        : element("RestoreStatus", restoreStatus(version, this.#restoresAt));
    const owner =
      this.#owner && version.anonymousOwner ? element("Owner", { ID: ANONYMOUS_ID }) : this.#owner;
    return (
      `<LastModified>${new Date(lastModified).toISOString()}</LastModified><ETag>&quot;${etag}&quot;</ETag>` +
      `<ChecksumAlgorithm>${checksum.algorithm}</ChecksumAlgorithm><ChecksumType>${checksum.type}</ChecksumType>` +
      `<Size>${body.size}</Size>${owner}${restore}<StorageClass>${storageClass}</StorageClass>`
    );
  }
}
