/** Names the scope that a request belongs to. */
export const SCOPE_HEADER = "x-bento-scope";
/** The client's `Date.now()`, sent when a test has faked it. */
export const CLOCK_HEADER = "x-bento-clock";
