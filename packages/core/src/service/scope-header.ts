/** Names the scope that a request belongs to. */
export const SCOPE_HEADER = "x-bento-scope";
/** Sent by a process that a debugger may pause, so that its connections do not time out. */
export const DEBUGGER_HEADER = "x-bento-debugger";
/** The client's `Date.now()`, sent when a test has faked it. */
export const CLOCK_HEADER = "x-bento-clock";
/** `https` on a request that the hook took from AWS's address, and sends without TLS. */
export const SCHEME_HEADER = "x-bento-scheme";
/** Asks only whether the request's scope has this bucket. The answer is 404 if not. */
export const HAS_BUCKET_HEADER = "x-bento-has-bucket";

/** The scope header of a handler's requests also says how long its chain of events is. */
export function scopeWithDepth(id: string, depth: number): string {
  return `${id}~${depth}`;
}

/** The scope's id in a value of the scope header. */
export function idOf(scopeHeader: string): string {
  const mark = scopeHeader.indexOf("~");
  return mark < 0 ? scopeHeader : scopeHeader.slice(0, mark);
}

/** Undefined for a sender that carries no scope. */
export function depthOf(scopeHeader: string | undefined): number | undefined {
  return scopeHeader === undefined ? undefined : Number(scopeHeader.slice(idOf(scopeHeader).length + 1)) || 0;
}
