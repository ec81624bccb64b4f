import timers from "node:timers";

// Taken when Bento loads, before any test can fake them. Fake timers also patch `node:timers`.
export const {
  setImmediate: realSetImmediate,
  setTimeout: realSetTimeout,
  setInterval: realSetInterval,
  clearInterval: realClearInterval,
} = timers;
