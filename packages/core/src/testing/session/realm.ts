import { types } from "node:util";

/**
 * Replies are made in the process's main realm, and a sandboxed test's `toStrictEqual` and
 * `instanceof` tell those from its own. This copies their plain data into the test's realm.
 */
export function inRealm(value: unknown, global: typeof globalThis): unknown {
  if (
    typeof value !== "object" ||
    value === null ||
    Object.prototype.isPrototypeOf.call(global.Object.prototype, value)
  )
    return value;
  if (Array.isArray(value)) return global.Array.from(value, (item) => inRealm(item, global));
  if (types.isDate(value)) return new global.Date(value.getTime());
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  return global.Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inRealm(item, global)]));
}
