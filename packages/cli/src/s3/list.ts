import type { XmlElement } from "@bento/core/internal";
import type { S3 } from "./client.js";
import type { S3Location } from "./url.js";

export interface ListedObject {
  key: string;
  size: number;
  lastModified: string;
  etag: string;
  storageClass: string;
}

export interface ListPage {
  prefixes: string[];
  objects: ListedObject[];
}

/** What lies under a prefix. With a delimiter, deeper keys are rolled up into `prefixes`. */
export async function* listPages(
  s3: S3,
  { bucket, key }: S3Location,
  delimiter = "",
): AsyncGenerator<ListPage> {
  // Encoded, since a key may hold characters that XML cannot.
  const query = { "list-type": "2", "encoding-type": "url", prefix: key, ...(delimiter && { delimiter }) };
  let token: string | undefined;
  do {
    const next = token ? { ...query, "continuation-token": token } : query;
    const page = await s3.xml("GET", { bucket, key: "" }, { query: next });
    yield {
      prefixes: page.all("CommonPrefixes").map((entry) => decoded(entry.required("Prefix"))),
      objects: page.all("Contents").map((entry) => ({
        key: decoded(entry.required("Key")),
        size: entry.required("Size").integer(),
        lastModified: entry.required("LastModified").text,
        etag: entry.required("ETag").text,
        storageClass: entry.required("StorageClass").text,
      })),
    };
    token = page.child("NextContinuationToken")?.text;
  } while (token);
}

export async function listBuckets(s3: S3): Promise<{ name: string; createdAt: string }[]> {
  const listing = await s3.xml("GET", { bucket: "", key: "" });
  return (listing.child("Buckets")?.all("Bucket") ?? []).map((entry) => ({
    name: entry.required("Name").text,
    createdAt: entry.required("CreationDate").text,
  }));
}

function decoded({ text }: XmlElement): string {
  return decodeURIComponent(text.replaceAll("+", " "));
}
