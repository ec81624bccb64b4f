import { bentoError } from "../../api/bento-error.js";
import type { Stack, StackMembers } from "../../api/stacks.js";
import { uniqueId } from "../unique-id.js";
import { bucketMembers } from "./buckets.js";
import { checkText } from "./index-arguments.js";
import { indexMembers } from "./indexes.js";
import type { Link } from "./link.js";
import { warnOnce } from "./state.js";

type Values = ReturnType<Link["call"]["stack.env"]>;

export function stackMembers(link: Link): StackMembers {
  return {
    stack(name) {
      checkText("s3.stack()", "the name", name ?? "");
      return stackHandle(link, name);
    },
    actAs(who) {
      const id = uniqueId();
      warnOnce(link.call.actAs({ id, who }).warnings);
      return { remove: () => link.call["actAs.remove"](id) };
    },
  };
}

function stackHandle(link: Link, wanted: string | undefined): Stack {
  const { name, path, outputs } = link.call["stack.find"](wanted);
  const resource = (method: string, id: string): { stack: string; id: string } => {
    checkText(`stack.${method}()`, "the logical id or path", id);
    return { stack: path, id };
  };
  return {
    name,
    outputs: withThrowingGetters(outputs),
    bucket: (id) => bucketMembers(link).bucket(link.call["stack.bucket"](resource("bucket", id))),
    index: (id) => indexMembers(link).index(link.call["stack.index"](resource("index", id))),
    env(id) {
      const values = link.call["stack.env"](resource("env", id));
      // The usual caller copies the result, and so would never reach a getter.
      warnOnce(Object.values(values).flatMap((value) => (typeof value === "string" ? [] : value.unresolved)));
      return withThrowingGetters(values);
    },
  };
}

/** Unresolved values are getters on the prototype, so the others can still be printed, compared and copied. */
function withThrowingGetters(values: Values): Record<string, string> {
  for (const [name, value] of Object.entries(values)) {
    if (typeof value === "string") continue;
    Reflect.deleteProperty(values, name);
    const get = (): never => {
      throw bentoError("ValueUnresolved", value.unresolved);
    };
    Object.setPrototypeOf(values, Object.create(Object.getPrototypeOf(values), { [name]: { get } }));
  }
  return values as Record<string, string>;
}
