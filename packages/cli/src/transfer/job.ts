import type { FolderFlags } from "../flags.js";
import type { Headers, S3 } from "../s3/client.js";
import type { Encryption, EncryptionFlags } from "../s3/encryption.js";
import { isS3Url, parseS3Url, type S3Location, urlOf } from "../s3/url.js";
import { UsageError } from "../terminal/exit.js";
import type { ResumeFile } from "./session.js";

export interface TransferFlags extends FolderFlags, EncryptionFlags {
  recursive?: boolean;
  olderThan?: number;
  newerThan?: number;
  attr?: Headers;
  storageClass?: string;
  preserve?: boolean;
  continue?: boolean;
}

export interface LocalLocation {
  readonly path: string;
}

export type Location = LocalLocation | S3Location;

/** One file or object, as it was when the sources were listed. */
export interface Source {
  readonly at: Location;
  /** Its path below the target folder, with "/" between names. An empty folder's ends with one. */
  readonly name: string;
  readonly size: number;
  readonly modified: number;
  /** Changes when the content does: an object's ETag, or a file's size and time. */
  readonly stamp: string;
}

export interface TransferStep {
  readonly source: Source;
  readonly target: Location;
  /** The local folder that `target` must stay inside. */
  readonly root?: string;
}

/** What every step of one `cp` or `mv` shares. */
export interface Job {
  readonly s3: S3;
  readonly flags: TransferFlags;
  readonly isMove: boolean;
  readonly encryption: Encryption;
  readonly session: ResumeFile;
  readonly interrupted: AbortSignal;
  /** Rejects if the object's bytes are not those that were stored. */
  verify(at: S3Location): Promise<void>;
  /** Reports how many bytes of the current step are done. */
  reached(bytes: number): void;
}

export function parseLocation(text: string): Location {
  if (isS3Url(text)) return parseS3Url(text);
  if (text === "-" || /^\/dev\/(std(in|out|err)|fd\/\d+)$/.test(text)) {
    throw new UsageError(
      `"${text}" is a stream, and only files and objects are copied. To print an object, use "bento cat".`,
    );
  }
  // With a slash too few, the target would be a local folder named "s3:".
  if (text === "" || /^(s3:|[a-z][a-z0-9]+:\/\/)/i.test(text)) {
    throw new UsageError(`"${text}" is neither a local path nor s3://BUCKET/KEY.`);
  }
  return { path: text };
}

export function isLocal(at: Location): at is LocalLocation {
  return "path" in at;
}

export function nameOf(at: Location): string {
  return isLocal(at) ? at.path : urlOf(at);
}
