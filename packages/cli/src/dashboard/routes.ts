import { bucketsPage, createBucket } from "./pages/bucket-list.js";
import { abortUpload, removeBucket, settingsPage } from "./pages/bucket-settings.js";
import { bucketPage } from "./pages/buckets.js";
import { changesPage } from "./pages/changes.js";
import { objectContent } from "./pages/content.js";
import { createIndex, indexesPage, removeIndex } from "./pages/index-list.js";
import { indexPage } from "./pages/indexes.js";
import { createKey, keysPage, revokeKey } from "./pages/keys.js";
import { objectPage, removeObject } from "./pages/object.js";
import { presign } from "./pages/presign.js";
import { requestPage, requestsPage } from "./pages/requests.js";
import { removeSelected } from "./pages/selection.js";
import { sqlPage } from "./pages/sql.js";
import { testPage } from "./pages/test.js";
import { vectorPage } from "./pages/vector.js";
import type { Done, Reply, Visit } from "./visit.js";

/** By their path below `/ui`. None of these changes anything. */
export const PAGES: ReadonlyMap<string, (visit: Visit) => Promise<Reply>> = new Map(
  Object.entries({
    "": (visit: Visit) => (visit.failure ? testPage(visit) : bucketsPage(visit)),
    buckets: bucketsPage,
    bucket: bucketPage,
    settings: settingsPage,
    object: objectPage,
    content: objectContent,
    indexes: indexesPage,
    index: indexPage,
    vector: vectorPage,
    sql: sqlPage,
    requests: requestsPage,
    request: requestPage,
    changes: changesPage,
    keys: keysPage,
  }),
);

/** Each ends in a redirect, so that reloading the page that follows repeats nothing. */
export const FORMS: ReadonlyMap<string, (visit: Visit, fields: URLSearchParams) => Promise<Done>> = new Map(
  Object.entries({
    delete: removeObject,
    presign,
    "objects/delete": removeSelected,
    "buckets/create": createBucket,
    "buckets/delete": removeBucket,
    "uploads/abort": abortUpload,
    "indexes/create": createIndex,
    "indexes/delete": removeIndex,
    "keys/create": createKey,
    "keys/revoke": revokeKey,
  }),
);
