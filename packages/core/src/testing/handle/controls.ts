import { checkFields, checkNoExtras } from "../../api/checks/known-fields.js";
import type {
  ClockOptions,
  ControlMembers,
  ObjectEventHandler,
  Removable,
  RequestList,
  VectorEventFilter,
} from "../../api/controls.js";
import { uniqueId } from "../unique-id.js";
import { Handlers } from "./handlers.js";
import type { Link } from "./link.js";
import { watchAwait } from "./watch-await.js";

export function controlMembers(link: Link): ControlMembers {
  const handlers = Handlers.of(link);
  const rule = (add: (id: string) => void): Removable => {
    const id = uniqueId();
    add(id);
    return { remove: () => link.call["rule.remove"](id) };
  };
  const move = (
    where: string,
    options: ClockOptions | undefined,
  ): { wait: boolean; fakeTime: number | undefined } => {
    checkFields(where, options, ["wait"]);
    return { wait: options?.wait ?? true, fakeTime: link.fakedNow() };
  };
  return {
    requests(filter, ...extra: unknown[]) {
      checkNoExtras(
        "s3.requests()",
        extra,
        'It takes one filter, such as { operation: "PutObject", key: "a.png" }.',
      );
      const { requests, dropped } = link.call.requests({ filter });
      if (dropped > 0)
        console.warn(
          `[bento] s3.requests() lacks this test's first ${dropped} requests: the log keeps only the latest.`,
        );
      // Not enumerable, so that the list equals a plain array.
      return Object.defineProperty(requests, "dropped", { value: dropped }) as RequestList;
    },
    changes(...extra: unknown[]) {
      checkNoExtras("s3.changes()", extra, "It gives every change since the baseline; filter the result.");
      return link.call.changes({});
    },
    fail: (options) => rule((id) => link.call.fail({ id, options })),
    delay: (options) => rule((id) => link.call.delay({ id, options })),
    reply(options) {
      const id = uniqueId();
      link.call.reply({ id, options });
      return { remove: () => link.call["reply.remove"](id) };
    },
    policy(...extra: unknown[]) {
      checkNoExtras(
        "s3.policy()",
        extra,
        "It returns the policy that this test's requests needed, and sets none.",
      );
      return link.call.policy(undefined);
    },
    clock: {
      now: () => new Date(link.call["clock.now"](undefined)),
      advance: (duration, options) =>
        link.call["clock.advance"]({ duration, ...move("s3.clock.advance()", options) }),
      set: (date, options) => link.call["clock.set"]({ date, ...move("s3.clock.set()", options) }),
    },
    on(name: string, ...rest: unknown[]) {
      const [filter, handler] = rest.length > 1 ? rest : [{}, rest[0]];
      return handlers.add(name, (filter ?? {}) as VectorEventFilter, handler as ObjectEventHandler);
    },
    settled: () => reportedIfNotAwaited(link, handlers.settled()),
  };
}

/** `s3.settled()` takes the handlers' errors off the test's end, so they must not be lost with its promise. */
function reportedIfNotAwaited(link: Link, settled: Promise<void>): Promise<void> {
  let failure: Error | undefined;
  if (!link.atEndOfTest(() => (watched.isAwaited() ? undefined : failure))) return settled;
  const watched = watchAwait(settled, 0);
  settled.catch((error) => {
    failure = error;
  });
  return watched.promise;
}
