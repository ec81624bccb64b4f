/**
 * The `code` of each error that is Bento's own. A code keeps its meaning from release to release,
 * while a message may be reworded. New codes may be added.
 */
export type BentoErrorCode =
  // What the caller gave
  | "BadArgument"
  | "BadCommandLine"
  | "BadFixture"
  | "BadOption"
  | "BadSql"
  | "NameAmbiguous"
  | "NameNotFound"
  | "NameTaken"
  | "ValueUnresolved"
  // The project's set-up
  | "AppFailed"
  | "BadSetUp"
  | "ForwardFailed"
  | "Guarded"
  | "PackageMissing"
  | "UnsupportedVersion"
  // A test's calls
  | "BodyUnreadable"
  | "CallbackFailed"
  | "DeliveryFailed"
  | "HandlerTimedOut"
  | "LogIncomplete"
  | "NoCurrentTest"
  | "NotAwaited"
  | "ReadOnly"
  | "TestFinished"
  | "TooFewVectors"
  | "TooManyPairs"
  // Embeddings
  | "BadRecording"
  | "EmbedderFailed"
  | "EmbeddingNotRecorded"
  // The server
  | "BaselineLost"
  | "NoAddress"
  | "ServerLost"
  | "ServerStopped"
  | "Unexpected"
  // Files on disk
  | "BodyDamaged"
  | "BodyMissing"
  | "Cancelled"
  | "DataFolderLocked"
  | "DataFolderLost"
  | "DataFolderMissing"
  | "DataFolderUnusable"
  | "ExportFailed"
  | "NewerFormat"
  | "TransferFailed"
  | "WrongTarget";
