import { bentoError } from "../../api/bento-error.js";
import type { PolicyDocument } from "../../api/options.js";
import { findResource, findStack, withNested } from "../../stacks/find.js";
import { isUnresolved, type NamedResource, type StackRecord, type TextValues } from "../../stacks/state.js";
import { roleFor, startActing, stopActing } from "../control/act-as.js";
import type { CommandContext, CommandTable } from "./command.js";

export interface ResourceName {
  /** The stack's path. */
  stack: string;
  id: string;
}

export const stackCommands = {
  "stack.find"({ store }, wanted: string | undefined): Pick<StackRecord, "name" | "path" | "outputs"> {
    const { name, path, outputs } = findStack(store, wanted);
    return { name, path, outputs };
  },
  "stack.bucket": (context, name: ResourceName): string =>
    resourceIn(context, name, "bucket", ({ buckets }) => buckets).name,
  "stack.index": (context, name: ResourceName): string =>
    resourceIn(context, name, "index", ({ indexes }) => indexes).name,
  "stack.env"(context, name: ResourceName): TextValues {
    const { env } = resourceIn(context, name, "function", ({ functions }) => functions);
    if (isUnresolved(env)) throw bentoError("ValueUnresolved", env.unresolved);
    return env;
  },
  actAs(context, { id, who }: { id: string; who: string | PolicyDocument }): { warnings: string[] } {
    const { session, warnings } = roleFor(context, who);
    startActing(context.store, { id, scope: context.scope, role: session });
    return { warnings };
  },
  "actAs.remove": ({ store }, id: string): void => stopActing(store, id),
} satisfies CommandTable;

function resourceIn<T extends NamedResource>(
  { store }: CommandContext,
  { stack, id }: ResourceName,
  kind: string,
  resourcesOf: (stack: StackRecord) => readonly T[],
): T {
  return findResource(withNested(store, findStack(store, stack)), kind, resourcesOf, id);
}
