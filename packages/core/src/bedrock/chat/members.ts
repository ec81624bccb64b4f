import { isJsonObject } from "../../service/rest-json.js";

/** Follows a path into parsed JSON of any shape. A null counts as absent. */
export function memberOf(value: unknown, ...path: string[]): unknown {
  return path.reduce((at, name) => (isJsonObject(at) ? at[name] : undefined), value) ?? undefined;
}

export function textAt(value: unknown, ...path: string[]): string | undefined {
  const found = memberOf(value, ...path);
  return typeof found === "string" ? found : undefined;
}
