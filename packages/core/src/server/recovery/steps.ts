import type { Request } from "../../rpc/messages.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";

/** The query parameters whose values a server makes up. */
export const ID_NAMES = ["uploadId", "versionId"] as const;

export type Ids = Record<(typeof ID_NAMES)[number], string | undefined>;

export interface RequestStep extends Pick<WireRequest, "method" | "path" | "headers"> {
  kind: "request";
  query: string;
  chunks: Buffer[];
  /** Those in the answer. Another server gives others, which later requests must then use. */
  ids: Ids;
}

export type BaselineStep = RequestStep | ({ kind: "command" } & Pick<Request, "name" | "input">);

export function idsIn({ headers, body }: WireResponse): Ids {
  const uploadId = typeof body === "string" ? /<UploadId>([^<]+)</.exec(body)?.[1] : undefined;
  return { uploadId, versionId: headers["x-amz-version-id"] };
}
