type Present = "Bucket" | "Key";
// S3 keeps these as the text that was sent, whether or not it is a date.
type Verbatim = "Expires" | "ResponseExpires";

/** An operation's input: one of the SDK's request types, as the server holds it. */
export type Input<Request> = Omit<Request, Present | Verbatim | "Body"> & {
  [Member in keyof Request & Present]: string;
} & { [Member in keyof Request & Verbatim]?: string };

export interface BucketInput {
  Bucket: string;
  ExpectedBucketOwner?: string;
}

export interface ObjectInput extends BucketInput {
  Key: string;
  VersionId?: string;
}
