import { Readable } from "node:stream";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { Realm } from "./realm.js";

const sandbox = runInNewContext("globalThis", { URL });
const realm = new Realm(sandbox);

class Refusal extends TypeError {
  code = "NoSuchKey";
}

class Counter {
  #count = 0;
  next() {
    return [++this.#count];
  }
}

describe("a value brought into a sandbox", () => {
  test.for([
    ["Array", [1, 2]],
    ["Object", { a: 1 }],
    ["Date", new Date(5)],
    ["RegExp", /a/i],
    ["Map", new Map([["a", 1]])],
    ["Set", new Set([1])],
    ["Float32Array", new Float32Array([1, 2, 3]).subarray(1)],
  ])("is the sandbox's own %s, at any depth", ([name, value]) => {
    const [{ nested }] = realm.bringIn([{ nested: value }]);
    expect(nested).toBeInstanceOf(sandbox[name]);
    expect(inspect(nested)).toBe(inspect(value));
  });

  test("keeps cycles, a key named __proto__ and an array's other members", () => {
    const value = Object.assign([JSON.parse('{ "__proto__": 1 }')], { dropped: 3 });
    value.push(value);
    const copy = realm.bringIn(value);
    expect([Object.keys(copy[0]), copy.dropped, copy[1] === copy]).toEqual([["__proto__"], 3, true]);
  });

  test("is left alone if Node shares its class, or the sandbox made it", () => {
    for (const value of [new URL("http://localhost"), Buffer.from("a"), new sandbox.Map()]) {
      expect(realm.bringIn(value)).toBe(value);
    }
  });

  test("is searched for strangers if it is a list or a record", () => {
    const [{ list }] = realm.bringIn(sandbox.Array.of(Object.assign(new sandbox.Object(), { list: [] })));
    expect(list).toBeInstanceOf(sandbox.Array);
  });

  test("keeps an instance's private state behind its methods", () => {
    const counter = realm.bringIn(new Counter());
    counter.next();
    expect(counter.next()).toBeInstanceOf(sandbox.Array);
    expect(counter.next()).toEqual([3]);
  });
});

describe("a function brought into a sandbox", () => {
  test("throws and rejects with the sandbox's errors, which keep their details", async () => {
    const original = new Refusal("gone", { cause: new Error("why") });
    const error = await realm
      .bringIn(() => Promise.reject(original))()
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(sandbox.TypeError);
    expect(error.cause).toBeInstanceOf(sandbox.Error);
    expect([error.message, error.code, error.stack]).toEqual(["gone", "NoSuchKey", original.stack]);
    expect(realm.bringIn(() => JSON.parse("{"))).toThrow(sandbox.SyntaxError);
  });

  test("gives its callbacks the sandbox's values, also among options", () => {
    const isOwn = (value) => value instanceof sandbox.Array;
    const call = realm.bringIn((first, { second }) => first([]) && second([]));
    expect(call(isOwn, { second: isOwn })).toBe(true);
  });

  test("is given the very objects that the sandbox holds", () => {
    const live = realm.bringIn({ read: () => [] });
    expect(realm.bringIn((given) => given === live)(live)).toBe(true);
  });

  test("returns streams that fail with the sandbox's errors", async () => {
    const stream = new Readable({ read: () => stream.destroy(new Error("lost")) });
    await expect(realm.bringIn(stream).toArray()).rejects.toBeInstanceOf(sandbox.Error);
  });
});
