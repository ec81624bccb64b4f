/**
 * What Bento's own plugins need beside `@bento/core/testing`. This is NOT a public API: it changes
 * without notice in any release, and works only with the plugins of the same version.
 *
 * @module
 */
export { SCOPE_HEADER } from "../support/headers.js";
export { checkFields } from "../support/known-fields.js";
export { isLive } from "../testing/matchers/subjects.js";
export { tagRequests } from "../testing/traffic/watch.js";
