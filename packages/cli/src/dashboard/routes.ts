import { bucketPage, bucketsPage } from "./pages/buckets.js";
import { changesPage } from "./pages/changes.js";
import { objectContent } from "./pages/content.js";
import { indexesPage, indexPage } from "./pages/indexes.js";
import { createKey, keysPage, revokeKey } from "./pages/keys.js";
import { objectPage, removeObject } from "./pages/object.js";
import { requestsPage } from "./pages/requests.js";
import { sqlPage } from "./pages/sql.js";
import { vectorPage } from "./pages/vector.js";
import type { Reply, Visit } from "./visit.js";

/** By their path below `/ui`. None of these changes anything. */
export const PAGES: ReadonlyMap<string, (visit: Visit) => Promise<Reply>> = new Map(
  Object.entries({
    "": bucketsPage,
    bucket: bucketPage,
    object: objectPage,
    content: objectContent,
    indexes: indexesPage,
    index: indexPage,
    vector: vectorPage,
    sql: sqlPage,
    requests: requestsPage,
    changes: changesPage,
    keys: (visit: Visit) => keysPage(visit),
  }),
);

export const FORMS: ReadonlyMap<string, (visit: Visit, fields: URLSearchParams) => Promise<Reply>> = new Map(
  Object.entries({ delete: removeObject, "keys/create": createKey, "keys/revoke": revokeKey }),
);
