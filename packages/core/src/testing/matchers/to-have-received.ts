import { types } from "node:util";
import { bentoError } from "../../api/bento-error.js";
import type { LoggedRequest } from "../../api/controls.js";
import type { ExpectedRequest } from "../../api/matchers.js";
import { describeRequest } from "../../engine/control/describe-request.js";
import { keysAndPathsOf, keysOf, namesIndex } from "../../engine/control/request-keys.js";
import { counted } from "../../support/counted.js";
import { subjectOf } from "../handle/link.js";
import { COUNT, checkArgument, checkedFields, ENTRIES, KEY, optional } from "./arguments.js";
import { compareFields, compareValue, type Mismatch, valuesOf } from "./compare/fields.js";
import { matches } from "./compare/matches.js";
import { comparePrompt, requireChatOperation } from "./compare/prompt.js";
import { compareInput, mayMatchWhole, membersOf } from "./compare/request-input.js";
import { dataValues } from "./print/diff-values.js";
import { indent } from "./print/layout.js";
import { show, showList } from "./print/values.js";
import { requireSubject } from "./subjects.js";
import { prefixesLike, warnOfTypo } from "./typos.js";
import { type MatcherState, type Values, type Verdict, verdict } from "./verdict.js";

const MATCHER = "toHaveReceived";
const SHOWN = 10;
const FIELDS = {
  bucket: KEY,
  key: KEY,
  index: KEY,
  input: ENTRIES,
  prompt: KEY,
  status: COUNT,
  error: optional(KEY),
  times: COUNT,
};

export function toHaveReceived(
  this: MatcherState | undefined,
  subject: unknown,
  operation: unknown,
  given?: ExpectedRequest,
): Verdict {
  const s3 = requireSubject(MATCHER, "s3", subject);
  checkArgument(MATCHER, "the operation", operation, KEY);
  const { times, ...expected } = checkedFields(MATCHER, given, FIELDS);
  if (expected.prompt !== undefined) requireChatOperation(operation);
  // Asking by name makes the log throw for an operation that does not exist.
  const log = s3.requests(typeof operation === "string" ? { operation } : undefined);
  const candidates = log.filter((request) => matches(request.operation, operation));
  const found = candidates.filter((request) => compareRequest(request, expected).length === 0);
  const isSettled =
    times === undefined ? found.length > 0 : typeof times === "number" && found.length > times;
  if (log.dropped > 0 && !isSettled) {
    throw bentoError(
      "LogIncomplete",
      `${MATCHER}() cannot tell, since the log has dropped this test's first ${counted(log.dropped, "request")}. Assert on the state instead, or send fewer.`,
    );
  }
  if (!isSettled)
    assertNotShortened(
      candidates.filter((request) => request.inputTrimmed && !found.includes(request)),
      expected,
    );
  if (found.length === 0) checkForTypos(s3, operation, expected, candidates);
  if (found.length === 0 && (this?.isNot || times === 0)) warnOfPrefix(expected, candidates);

  const pass = times === undefined ? found.length > 0 : matches(found.length, times);
  const values = (): Values | undefined => {
    const latest = candidates.at(-1);
    if (found.length === 0 && latest) return valuesOf(compareRequest(latest, expected));
    return dataValues({ times: found.length }, { times: times ?? 1 });
  };
  return verdict(pass, lines, values);

  function lines(to: string): string[] {
    const what = typeof operation === "string" ? operation : show(operation);
    const fields = Object.keys(expected).length > 0 ? ` with ${show(expected)}` : "";
    const often =
      times === undefined
        ? ""
        : ` ${typeof times === "number" ? counted(times, "time") : `${show(times)} times`}`;
    const claim = `Expected s3 ${to} have received ${what}${fields}${often}`;
    if (found.length > 0) return [`${claim}, but it got ${found.length}:`, ...listed(found)];
    if (candidates.length > 0 && !pass)
      return [`${claim}, but these differ:`, ...listed(candidates, expected)];
    const all = s3.requests();
    if (all.length === 0) return [`${claim}, but the app sent no requests in this test.`];
    return [`${claim}, but it got none. The app sent:`, ...listed(all)];
  }
}

function assertNotShortened(others: LoggedRequest[], { input, ...rest }: ExpectedRequest): void {
  const doubtful = others.find(
    (request) => mayMatchWhole(request, input) && compareRequest(request, rest).length === 0,
  );
  if (!doubtful) return;
  throw bentoError(
    "LogIncomplete",
    `${MATCHER}() cannot tell, since the log shortened the long text and vectors of ${describeRequest(doubtful)}. Leave those out of "input", or assert on the state.`,
  );
}

function warnOfPrefix({ key, ...rest }: ExpectedRequest, candidates: LoggedRequest[]): void {
  if (typeof key !== "string") return;
  const sent = candidates
    .filter((request) => compareRequest(request, rest).length === 0)
    .flatMap(keysAndPathsOf);
  const near = sent.find(
    (each) => each === key || prefixesLike(key).some((prefix) => each.startsWith(prefix)),
  );
  if (near === undefined) return;
  const problem =
    near === key
      ? 'Beside "bucket" or "index", give the key alone.'
      : `One had ${show(near)}: for a prefix, pass a RegExp.`;
  warnOfTypo(`${MATCHER}() found no request with exactly the key ${show(key)}. ${problem}`);
}

/** Throws where nothing matched because nothing ever could. */
function checkForTypos(
  s3: unknown,
  operation: unknown,
  expected: ExpectedRequest,
  candidates: LoggedRequest[],
): void {
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  // The engine only needs to know that there is a pattern.
  const target = (value: unknown): string | RegExp | undefined =>
    value === undefined ? value : (text(value) ?? /./);
  const seen = candidates.flatMap((request) => Object.keys(request.input));
  const unseen = Object.keys(membersOf(expected.input) ?? {}).filter((member) => !seen.includes(member));
  subjectOf(s3)?.link.call["requests.check"]({
    operation: text(operation),
    bucket: target(expected.bucket),
    key: target(expected.key),
    index: target(expected.index),
    error: text(expected.error),
    pattern: types.isRegExp(operation) ? operation : undefined,
    members: { unseen, seen: [...new Set(seen)] },
  });
}

function compareRequest(request: LoggedRequest, expected: ExpectedRequest): Mismatch[] {
  const { input, ...others } = expected;
  const mismatches = compareFields(others, (field, value) => {
    const actual = request[field as keyof LoggedRequest];
    if (field === "prompt") return comparePrompt(request.prompt, value);
    if (field === "index" && matches(request.index?.replace(/^.*\//, ""), value)) return undefined;
    if (typeof value === "string") {
      if (field === "index" && namesIndex(value, request.index)) return undefined;
      const isPath =
        field === "key" && ((expected.bucket ?? expected.index) === undefined || value.startsWith("s3://"));
      if (isPath && keysAndPathsOf(request).includes(value)) return undefined;
    }
    if (field !== "key" || actual !== undefined) return compareValue(field, actual, value);
    const keys = keysOf(request);
    return keys.some((key) => matches(key, value))
      ? undefined
      : () => `key: expected ${show(value)}, found ${showList(keys)}`;
  });
  const ofInput = compareInput(request, input);
  if (ofInput.length > 0 && request.inputTrimmed) ofInput.push(() => "(The log shortened this large input.)");
  return [...mismatches, ...ofInput];
}

/** The latest requests, each with how it differs from `expected`. */
function listed(requests: LoggedRequest[], expected: ExpectedRequest = {}): string[] {
  const lines = requests
    .slice(-SHOWN)
    .flatMap((request) => [
      describeRequest(request),
      ...compareRequest(request, expected).map((mismatch) => indent(mismatch())),
    ]);
  if (requests.length > SHOWN) lines.unshift(`... ${counted(requests.length - SHOWN, "earlier request")}`);
  return lines.map(indent);
}
