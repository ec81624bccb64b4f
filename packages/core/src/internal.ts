/**
 * What `@bento/cli` needs of core. This is NOT a public API: it changes without notice in any
 * release, and works only with the `@bento/cli` of the same version.
 *
 * @module
 */

export { BentoError, bentoError, hasCode, reasonOf } from "./api/bento-error.js";
export { parseDuration } from "./api/checks/duration.js";
export type { BentoOptions, ResolvedOptions } from "./api/options.js";
export type { CommandContext, Progress } from "./engine/commands/command.js";
export { commandWithProgress } from "./engine/commands/with-progress.js";
export { requestLog } from "./engine/control/request-log.js";
export { createEngine } from "./engine/create-engine.js";
export type { Engine } from "./engine/engine.js";
export { decompressedIfPossible } from "./engine/inspect/content.js";
export { openEngine } from "./engine/open-engine.js";
export { toWireRequest } from "./engine/transport/node-request.js";
export { sendResponse } from "./engine/transport/node-response.js";
export { users } from "./engine/users.js";
export { loadOptions } from "./fixtures/load-options.js";
export { isDataFolderPath } from "./persistence/layout.js";
export { isLockedBy } from "./persistence/lock.js";
export {
  FAILURE_FILE,
  type LoggedAnswer,
  readSavedFailure,
  type SavedFailure,
  type TestError,
  type TracedRequest,
} from "./persistence/saved-failures.js";
export { removeTempFolders } from "./persistence/temp-folders.js";
export type { CommandInput, CommandName, CommandOutput } from "./rpc/messages.js";
export { partsOf } from "./s3/multipart/uploads.js";
export { abortMultipartUpload } from "./s3/operations/abort-multipart-upload.js";
export { deleteBucket } from "./s3/operations/delete-bucket.js";
export { deleteObject } from "./s3/operations/delete-object.js";
export { listObjectVersions } from "./s3/operations/list-object-versions.js";
export { listObjectsV2 } from "./s3/operations/list-objects-v2.js";
export { putObject } from "./s3/operations/put-object.js";
export { buckets, type ObjectVersion, objects, uploads, type Version } from "./s3/state.js";
export { readXml, type XmlElement } from "./s3/wire/read-xml.js";
export { compileFilter } from "./s3vectors/filter.js";
export { resolveIndex } from "./s3vectors/load.js";
export { type IndexRecord, vectorBuckets, vectorIndexes } from "./s3vectors/state.js";
export { distances } from "./search/metrics.js";
export { listen } from "./server/listen.js";
export { serveInWorker } from "./server/serve.js";
export { presignUrl } from "./signature/presign.js";
export { removeWithRetry, renameWithRetry } from "./support/busy-files.js";
export { contentTypeOf } from "./support/content-type.js";
export { counted } from "./support/counted.js";
export { isText, textOf } from "./support/decode-body.js";
export { escapeUnit } from "./support/escape-unit.js";
export { messageOf } from "./support/message-of.js";
export { isRunning } from "./support/processes.js";
export { hookSettingsFor, hookVariables } from "./testing/environment/hook-variables.js";
export { inOwnRegion, isSetByUser, variablesFor } from "./testing/environment/variables.js";
export { align } from "./testing/matchers/print/align.js";
