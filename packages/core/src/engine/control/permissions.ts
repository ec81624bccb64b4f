import type { PolicyDocument, PolicyStatement } from "../../api/options.js";
import type { ScopeLocal } from "../scopes.js";

const OBJECT_ARN = /^(arn:[^:]*:s3:::[^/]+\/)(.*)$/s;
// A server that lives long must not grow with every name that is ever asked for.
const MAX_RESOURCES = 10_000;

/**
 * The permissions that a scope's requests needed. Keys are often random, so an action on objects is
 * widened to the deepest folder that holds all the keys it was used on.
 */
export class Permissions {
  /** By action, then by resource. For a bucket's objects, the value is that folder. */
  readonly #needed = new Map<string, Map<string, string | undefined>>();

  /** By action, a folder that is already covered. Most requests are for a key in it. */
  readonly #covered = new Map<string, string>();

  add(action: string, resource: string): void {
    const covered = this.#covered.get(action);
    if (covered !== undefined && resource.startsWith(covered)) return;
    let resources = this.#needed.get(action);
    if (!resources) {
      resources = new Map();
      this.#needed.set(action, resources);
    }
    const [, bucket, key] = OBJECT_ARN.exec(resource) ?? [];
    if (resources.size >= MAX_RESOURCES) resources.set("*", undefined);
    else if (bucket === undefined || key === undefined) resources.set(resource, undefined);
    else {
      const folder = sharedFolder(resources.get(bucket), key);
      resources.set(bucket, folder);
      this.#covered.set(action, bucket + folder);
    }
  }

  /** One statement for each set of resources. */
  policy(): PolicyDocument {
    const statements = new Map<string, PolicyStatement & { Action: string[] }>();
    for (const action of [...this.#needed.keys()].sort()) {
      const Resource = Array.from(this.#needed.get(action) ?? [], ([arn, folder]) =>
        folder === undefined ? arn : `${arn}${folder}*`,
      ).sort();
      const id = JSON.stringify(Resource);
      const statement = statements.get(id) ?? { Effect: "Allow", Action: [], Resource };
      statement.Action.push(action);
      statements.set(id, statement);
    }
    return { Version: "2012-10-17", Statement: [...statements.values()] };
  }
}

function sharedFolder(folder: string | undefined, key: string): string {
  // In a policy these three characters are wildcards and variables, so the folder ends before them.
  const limit = folder ?? key.replace(/[*?$].*/s, "");
  let same = 0;
  while (same < limit.length && limit[same] === key[same]) same++;
  return limit.slice(0, limit.slice(0, same).lastIndexOf("/") + 1);
}

export const permissions: ScopeLocal<Permissions> = { create: () => new Permissions(), endsAtReset: true };
