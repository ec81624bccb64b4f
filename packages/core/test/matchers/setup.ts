import { afterAll, afterEach, expect, vi } from "vitest";
import { startServer } from "../../dist/index.mjs";
import { matchers } from "../../src/testing/matchers/all.js";

expect.extend(matchers);

/** The handle of a server that lasts for the file, and is emptied after each test. */
export async function startHandle() {
  const server = await startServer({ config: false });
  afterEach(() => server.s3.reset());
  afterAll(() => server.stop());
  return server.s3;
}

/** The message of an assertion that has to fail. */
export function failure(assertion) {
  try {
    assertion();
  } catch (error) {
    return error.message;
  }
  throw new Error("The assertion passed.");
}

/** The message of a misuse, which has to throw alike with and without `.not`. */
export function misuse(subject, assertion) {
  const message = failure(() => assertion(expect(subject)));
  expect(failure(() => assertion(expect(subject).not))).toBe(message);
  return message;
}

/** What `assertions` print as warnings. */
export function warningsOf(assertions) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  try {
    assertions();
    return warn.mock.calls.join("\n");
  } finally {
    warn.mockRestore();
  }
}

/** The `actual` and `expected` of an assertion that has to fail. */
export function valuesOf(assertion) {
  try {
    assertion();
  } catch ({ actual, expected }) {
    return { actual, expected };
  }
  throw new Error("The assertion passed.");
}
