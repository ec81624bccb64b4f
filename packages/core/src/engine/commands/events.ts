import { bentoError } from "../../api/bento-error.js";
import { checkFields } from "../../api/checks/known-fields.js";
import { parseEventName, VECTOR_EVENTS } from "../control/event-names.js";
import type { Events } from "../control/events.js";
import type { Subscription } from "../control/subscription.js";
import type { CommandTable } from "./command.js";

export const eventCommands = {
  "events.on"({ engine, scope }, subscription: Subscription): void {
    const name = parseEventName(subscription.name);
    const where = `s3.on("${name}")`;
    checkFields(where, subscription.filter, [
      "bucket",
      "prefix",
      "suffix",
      ...(VECTOR_EVENTS.includes(name) ? ["index"] : []),
    ]);
    for (const [field, value] of Object.entries(subscription.filter)) {
      if (value !== undefined && typeof value !== "string")
        throw bentoError("BadArgument", `${where} takes text as "${field}".`);
      if (value?.includes("*"))
        throw bentoError(
          "BadArgument",
          `${where} takes no wildcard in "${field}", as on AWS. Leave the * out of "${value}".`,
        );
    }
    engine.events.subscribe(scope, { ...subscription, name });
  },
  "events.off": ({ engine, scope }, id: string): void => engine.events.unsubscribe(scope, id),
  "events.take": ({ engine }, listener: string): ReturnType<Events["take"]> => engine.events.take(listener),
  "events.finish": ({ engine, scope }, { id, failure }: { id: number; failure?: string }): void =>
    engine.events.finish(scope, id, failure),
  "events.wait": ({ engine, scope }, { ms }: { ms: number }): ReturnType<Events["wait"]> =>
    engine.events.wait(scope, ms),
  "events.settle": ({ engine, scope }, { ms }: { ms?: number }): ReturnType<Events["settle"]> =>
    engine.events.settle(scope, ms),
} satisfies CommandTable;
