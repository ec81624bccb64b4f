import type { Context } from "../../service/context.js";
import { type ObjectVersion, objects } from "../state.js";
import { type ListInput, listPage, type Page } from "./page.js";

export interface Listed {
  key: string;
  version: ObjectVersion;
}

/** A page of the current objects whose keys come after `after`. */
export function listLiveObjects(
  context: Context,
  input: ListInput,
  after: string,
  limit: number,
  mayBeEmpty = false,
): Page<Listed> {
  return listPage(context, input, {
    table: objects,
    from: after,
    limit,
    mayBeEmpty,
    items(key, { versions }) {
      const version = versions[0];
      return !version || version.deleteMarker || key === after ? [] : [{ key, version }];
    },
  });
}
