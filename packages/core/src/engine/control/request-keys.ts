/** The key of a request, or every key that its batch names. */
export function keysOf({ key, input }: { key?: string; input?: object }): string[] {
  if (key !== undefined) return [key];
  // The input of a request that is about to fail validation can have any shape.
  const batch = (input ?? {}) as { keys?: unknown; vectors?: unknown; Delete?: { Objects?: unknown } };
  const entries = batch.keys ?? batch.vectors ?? batch.Delete?.Objects;
  if (!Array.isArray(entries)) return [];
  return entries.map((entry) => entry?.key ?? entry?.Key ?? entry).filter((each) => typeof each === "string");
}

/** What picks out a request by key: each of its keys and, as messages print them, `bucket/key`, or its URL. */
export function keysAndPathsOf(request: {
  bucket?: string;
  index?: string;
  key?: string;
  input?: object;
}): string[] {
  const owner = request.index ?? request.bucket;
  return keysOf(request).flatMap((key) => [key, `${owner}/${key}`, `s3://${owner}/${key}`]);
}

/** Whether `name` is `movies`, `media/movies` or the ARN of the index `media/movies`. */
export function namesIndex(name: string, index: string | undefined): boolean {
  const path = name.replace(/^arn:.*?:bucket\/([^/]+)\/index\//, "$1/");
  return index !== undefined && (index === path || index.endsWith(`/${path}`));
}

/** `bucket/key`, from that, from `s3://bucket/key` or from its ARN. */
export function withoutScheme(path: string): string {
  return path.replace(/^(?:s3:\/\/|arn:[\w-]+:s3:::)/, "");
}
