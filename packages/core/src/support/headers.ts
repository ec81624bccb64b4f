/** Names the scope that a request belongs to. */
export const SCOPE_HEADER = "x-bento-scope";
/** The client's `Date.now()`, sent when a test has faked it. */
export const CLOCK_HEADER = "x-bento-clock";

/** The id in a value of the scope header. What follows a `~` is not part of it. */
export function idOf(tag: string): string {
  return tag.split("~", 1)[0] as string;
}
