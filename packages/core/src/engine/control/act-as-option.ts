import { bentoError, reasonOf } from "../../api/bento-error.js";
import type { Context } from "../../service/context.js";
import { findActor } from "../../stacks/roles.js";
import { isUnresolved, stacks } from "../../stacks/state.js";
import { roleFor } from "./act-as.js";

/** These describe Lambda's machine. In a test process they would break the runner or its children. */
const OF_THE_MACHINE = /^(NODE_OPTIONS|NODE_PATH|NODE_EXTRA_CA_CERTS|PATH|HOME|LD_LIBRARY_PATH|LD_PRELOAD)$/;

/** The environment of the function that the `actAs` option names, and warnings. Throws if the option cannot be used. */
export function actAsOption(context: Context): { functionEnv?: Record<string, string>; warnings: string[] } {
  const { actAs } = context.options;
  if (actAs === undefined) return { warnings: [] };
  try {
    const { warnings } = roleFor(context, actAs);
    const env = typeof actAs === "string" ? findActor(context.store, actAs).fn?.env : undefined;
    if (isUnresolved(env)) throw bentoError("ValueUnresolved", env.unresolved);
    const functionEnv: Record<string, string> = {};
    for (const [name, value] of Object.entries(env ?? {})) {
      const isOverridden = typeof context.options.env === "object" && name in context.options.env;
      if (OF_THE_MACHINE.test(name) || isOverridden) continue;
      if (isUnresolved(value)) warnings.push(`${name} is not set. ${value.unresolved}`);
      else functionEnv[name] = value;
    }
    return { functionEnv, warnings };
  } catch (error) {
    const cause = reasonOf(error);
    const isEarly = typeof actAs === "string" && stacks.size(context.store) === 0;
    const early = `It is looked up as the server starts, and no stack is seeded by then.\nAdd the stack of "${actAs}" to the option "seed", or call s3.actAs() in the tests.`;
    throw bentoError("BadOption", `Cannot use the option "actAs". ${isEarly ? early : cause}`);
  }
}
