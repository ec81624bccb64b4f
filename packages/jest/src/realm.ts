import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { types } from "node:util";

type Callable = (this: unknown, ...args: unknown[]) => unknown;
type Globals = typeof globalThis;

const ERRORS = ["Error", "TypeError", "RangeError", "SyntaxError", "URIError", "AggregateError"] as const;
const BUILT = ["Object", "Array", "Date", "Map", "Set", "Promise", "RegExp"] as const;
const MIRRORED = ["Object", "Promise", ...ERRORS] as const;

type Builders = Pick<Globals, (typeof BUILT)[number]>;

/**
 * Jest's sandbox has its own Array, Error, Date and so on, and Bento runs outside it. This rebuilds
 * whatever crosses into the sandbox from the sandbox's classes, so that `instanceof` and `toEqual` hold.
 */
export class Realm {
  /** Taken before a test can fake or mock them. */
  readonly #own: Builders;
  readonly #prototypes = new Map<object, object>();
  /** What the methods of a copy run on. */
  readonly #originals = new WeakMap<object, object>();
  readonly #callbacks = new WeakMap<object, Callable>();

  constructor(private readonly sandbox: Globals) {
    this.#own = Object.fromEntries(BUILT.map((name) => [name, sandbox[name]])) as Builders;
    this.#prototypes.set(sandbox.Object.prototype, sandbox.Object.prototype);
    for (const name of MIRRORED) this.#prototypes.set(globalThis[name].prototype, sandbox[name].prototype);
  }

  /** The sandbox's version of a value. Functions are wrapped, so that what they give is brought in too. */
  bringIn<T>(value: T, seen?: Map<object, object>): T {
    // What the sandbox made needs nothing, though its lists and records may have been filled out here.
    if (!(value instanceof Object || Array.isArray(value) || isRecord(value))) return value;
    return (seen?.get(value) ?? this.#rebuild(value, seen ?? new Map())) as T;
  }

  #rebuild(value: object, seen: Map<object, object>): object {
    const own = this.#own;
    const bringIn = <T>(part: T): T => this.bringIn(part, seen);
    if (typeof value === "function") return this.#wrap(value as Callable);
    if (ArrayBuffer.isView(value)) return this.#view(value);
    if (types.isDate(value)) return new own.Date(value.getTime());
    if (types.isRegExp(value)) return new own.RegExp(value.source, value.flags);
    if (types.isMap(value)) return new own.Map(bringIn([...value]));
    if (types.isSet(value)) return new own.Set(bringIn([...value]));
    if (types.isPromise(value)) return this.#promise(value);
    if (value instanceof Readable) return this.#stream(value);
    if (this.#isShared(value)) return value;

    if (Array.isArray(value)) {
      const copy = new own.Array<unknown>();
      seen.set(value, copy);
      for (const item of value) copy.push(bringIn(item));
      // Listing a vector's keys would cost more than copying it.
      const extras = typeof value[0] === "number" ? [] : Reflect.ownKeys(value).slice(value.length + 1);
      return this.#copyMembers(value, copy, extras, seen);
    }
    const prototype = this.#mirror(Object.getPrototypeOf(value));
    const copy = types.isNativeError(value)
      ? Object.setPrototypeOf(new Error(), prototype)
      : Object.create(prototype);
    seen.set(value, copy);
    this.#copyMembers(value, copy, Reflect.ownKeys(value), seen);
    if (types.isNativeError(value))
      Object.defineProperty(copy, "stack", { value: value.stack, writable: true });
    else if (isLive(value)) this.#originals.set(copy, value);
    return copy;
  }

  /** Node's own classes, such as URL, are the same on both sides. */
  #isShared(value: object): boolean {
    if (Array.isArray(value) || isRecord(value)) return false;
    const type = Object.getPrototypeOf(value).constructor;
    return value instanceof EventEmitter || Reflect.get(this.sandbox, type.name) === type;
  }

  #mirror(prototype: object | null): object | null {
    if (prototype === null) return null;
    let mirror = this.#prototypes.get(prototype);
    if (mirror) return mirror;
    mirror = Object.create(this.#mirror(Object.getPrototypeOf(prototype))) as object;
    this.#prototypes.set(prototype, mirror);
    return this.#copyMembers(prototype, mirror, Reflect.ownKeys(prototype), new Map());
  }

  #copyMembers(source: object, copy: object, keys: PropertyKey[], seen: Map<object, object>): object {
    for (const key of keys) {
      const member = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
      // Under a symbol is either a protocol's method or a mark that Bento reads back.
      const isMark = typeof key === "symbol" && typeof member.value === "object";
      if ("value" in member && !isMark) member.value = this.bringIn(member.value, seen);
      if (member.get) member.get = this.#wrap(member.get);
      if (member.set) member.set = this.#wrap(member.set);
      Object.defineProperty(copy, key, member);
    }
    return copy;
  }

  #wrap(original: Callable): Callable {
    const realm = this;
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      try {
        const given = args.map((arg) => realm.#takeOut(arg));
        return realm.bringIn(original.apply(realm.#originals.get(this as object) ?? this, given));
      } catch (error) {
        throw realm.bringIn(error);
      }
    }
    Object.defineProperty(wrapper, "name", { value: original.name });
    return Object.setPrototypeOf(wrapper, Object.getPrototypeOf(this.#own.Array));
  }

  /** A callback, alone or among options, will be given values from outside. */
  #takeOut(value: unknown): unknown {
    if (typeof value === "function") return this.#callback(value as Callable);
    if (!isRecord(value) || this.#originals.has(value)) return value;
    const callbacks = Object.entries(value).filter(([, member]) => typeof member === "function");
    if (callbacks.length === 0) return value;
    const wrapped = callbacks.map(([name, member]) => [name, this.#callback(member as Callable)]);
    return { ...value, ...Object.fromEntries(wrapped) };
  }

  #callback(given: Callable): Callable {
    let callback = this.#callbacks.get(given);
    if (!callback) {
      callback = new Proxy(given, {
        apply: (target, self, args) =>
          Reflect.apply(
            target,
            self,
            args.map((arg) => this.bringIn(arg)),
          ),
      });
      this.#callbacks.set(given, callback);
    }
    return callback;
  }

  #view(view: ArrayBufferView): object {
    const View = Reflect.get(this.sandbox, Reflect.get(view, Symbol.toStringTag));
    if (view instanceof View || Buffer.isBuffer(view)) return view;
    const { buffer, byteOffset, byteLength, length } = view as ArrayBufferView & { length?: number };
    return new View(buffer, byteOffset, length ?? byteLength);
  }

  #promise(promise: Promise<unknown>): Promise<unknown> {
    return new this.#own.Promise((resolve, reject) => {
      promise.then(
        (value) => resolve(this.bringIn(value)),
        (error) => reject(this.bringIn(error)),
      );
    });
  }

  #stream(stream: Readable): Readable {
    const destroy = stream.destroy.bind(stream);
    stream.destroy = (error) => destroy(this.bringIn(error));
    return stream;
  }
}

/** Whether it has behaviour. The copy of plain data stands alone. */
function isLive(value: object): boolean {
  if (!isRecord(value)) return true;
  return Object.values(Object.getOwnPropertyDescriptors(value)).some(
    (member) => member.get !== undefined || typeof member.value === "function",
  );
}

/** A plain object, of any realm. */
function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
