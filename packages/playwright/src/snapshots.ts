import { snapshotSerializer } from "@bento/core/testing";

type AnyExpect = (subject: unknown, ...rest: unknown[]) => Assertions;

interface Assertions {
  toMatchSnapshot: unknown;
  not: Assertions;
}

/** Playwright takes snapshots of text and bytes alone, and has no serializers. So this hands it the text. */
export function withSnapshots<T extends object>(expect: T): T {
  return new Proxy(expect, {
    apply(target, _, [subject, ...rest]) {
      const assertionsOn = (value: unknown): Assertions => (target as AnyExpect)(value, ...rest);
      const assertions = assertionsOn(subject);
      if (!snapshotSerializer.test(subject)) return assertions;
      const onText = (): Assertions => assertionsOn(`${snapshotSerializer.serialize(subject)}\n`);
      Object.defineProperty(assertions, "toMatchSnapshot", { get: () => onText().toMatchSnapshot });
      Object.defineProperty(assertions.not, "toMatchSnapshot", { get: () => onText().not.toMatchSnapshot });
      return assertions;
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
