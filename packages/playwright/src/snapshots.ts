import { snapshotSerializer } from "@bento/core/testing";

type AnyExpect = (subject: unknown, ...rest: unknown[]) => object;

/** Playwright takes snapshots of text and bytes alone, and has no serializers. So this hands it the text. */
export function withSnapshots<T extends object>(expect: T): T {
  return new Proxy(expect, {
    apply(target, _, [subject, ...rest]) {
      const on = (value: unknown): object => (target as AnyExpect)(value, ...rest);
      if (!snapshotSerializer.test(subject)) return on(subject);
      return snapshottingText(on(subject), () => on(`${snapshotSerializer.serialize(subject)}\n`));
    },
    get(target, key) {
      const member = Reflect.get(target, key) as (...args: unknown[]) => object;
      if (key === "soft") return withSnapshots(member);
      if (key === "configure" || key === "extend")
        return (...args: unknown[]) => withSnapshots(member(...args));
      return member;
    },
  });
}

function snapshottingText(assertions: object, onText: () => object): object {
  return new Proxy(assertions, {
    get(target, key) {
      if (key === "toMatchSnapshot") return Reflect.get(onText(), key);
      const member = Reflect.get(target, key);
      return key === "not" ? snapshottingText(member, () => Reflect.get(onText(), key)) : member;
    },
  });
}
