/**
 * What Bento's own plugins need beside `@bento/core/testing`. This is NOT a public API: it changes
 * without notice in any release, and works only with the plugins of the same version.
 *
 * @module
 */

export { checkFields } from "../api/checks/known-fields.js";
export { SCOPE_HEADER } from "../service/scope-header.js";
export { isLive } from "../testing/matchers/subjects.js";
export { checkRunnerInternals } from "../testing/runner-internals.js";
export { tagRequests } from "../testing/traffic/watch.js";
