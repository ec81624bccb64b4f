type Method = "then" | "catch" | "finally";

/**
 * A promise that notes whether anything waits for it, or for a promise derived from it. It is not a
 * native one, since `await` would then skip its `then`.
 */
class WatchedPromise<T> implements Promise<T> {
  readonly [Symbol.toStringTag] = "Promise";
  readonly #promise: Promise<T>;
  readonly #onUse: (method: Method) => void;

  constructor(promise: Promise<T>, onUse: (method: Method) => void) {
    this.#promise = promise;
    this.#onUse = onUse;
  }

  // biome-ignore lint/suspicious/noThenProperty: this is a promise
  then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.#onUse("then");
    return new WatchedPromise(this.#promise.then(onValue, onError), this.#onUse);
  }

  catch<B = never>(onError?: ((error: unknown) => B | PromiseLike<B>) | null): Promise<T | B> {
    this.#onUse("catch");
    return new WatchedPromise(this.#promise.catch(onError), this.#onUse);
  }

  finally(onEnd?: (() => void) | null): Promise<T> {
    this.#onUse("finally");
    return new WatchedPromise(this.#promise.finally(onEnd), this.#onUse);
  }
}

// Playwright asks `instanceof Promise` of a matcher's result.
Object.setPrototypeOf(WatchedPromise.prototype, Promise.prototype);

/**
 * Returns `result` as a promise that tells whether it was awaited. Until it is, it does not settle, so
 * its failure cannot surface as an unhandled rejection in some other test.
 *
 * A runner calls `then` on a matcher's result as soon as it gets it, and hands the test what that
 * returns, so that call does not count. Jest's `expect` adds a `catch`. Playwright used to wrap Jest's,
 * with a second `then` after that `catch`. `runnerLayers` is how many such calls there can be.
 */
export function watchAwait<T>(
  result: Promise<T>,
  runnerLayers: number,
): { promise: Promise<T>; isAwaited(): boolean } {
  let isAwaited = false;
  let layersLeft = runnerLayers;
  let previous: Method | undefined;
  void Promise.resolve().then(() => {
    layersLeft = 0;
  });
  result.catch(() => undefined);
  let settle: (result: Promise<T>) => void;
  const held = new Promise<T>((resolve) => {
    settle = resolve;
  });
  const promise = new WatchedPromise(held, (method) => {
    const isRunners = runnerLayers > 0 && (method !== "then" || (previous !== "then" && layersLeft-- > 0));
    previous = method;
    isAwaited ||= !isRunners;
    if (isAwaited) settle(result);
  });
  return { promise, isAwaited: () => isAwaited };
}
