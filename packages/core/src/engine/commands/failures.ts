import { inspect } from "node:util";
import type { Changes } from "../../api/controls.js";
import { describeReply, liveReplies } from "../../bedrock/chat/replies.js";
import { messageOf } from "../../support/message-of.js";
import { changesBetween } from "../control/changes.js";
import { describeRequest, printable } from "../control/describe-request.js";
import { openCommand } from "../control/open-command.js";
import { type RequestLog, requestLog } from "../control/request-log.js";
import { type Rule, unusedRules } from "../control/rules.js";
import { type FailedTest, MAX_FAILURES, saveFailure } from "../control/save-failure.js";
import { unplacedLines } from "../control/unplaced-calls.js";
import { type CommandContext, type CommandTable, handleCalls } from "./command.js";

const SHOWN = 10;

export const failureCommands = {
  /** What to add to a failed test's output. Nothing, for a test that did not use Bento. */
  "failure.report"(context, test: FailedTest): string | undefined {
    const { scope, store, options } = context;
    const requests = requestLines(scope.local(requestLog));
    const changes = changeLines(changesBetween(scope.start, store));
    const elsewhere = [...unplacedLines(scope), ...test.notes.map(printable)];
    // The one call is this one.
    if (requests.length + changes.length + elsewhere.length === 0 && scope.local(handleCalls).count === 1)
      return undefined;
    const notes = [
      ...elsewhere,
      ...unusedRules(store).slice(0, SHOWN).map(unusedLine),
      ...unusedReplyLines(context).slice(0, SHOWN),
    ];
    const chaos =
      options.chaos === undefined
        ? []
        : [`Chaos is on. To fail the same way again, set chaos: ${options.chaos}`];
    return [
      "[bento] Requests in this test:",
      ...(requests.length > 0 ? requests : ["  none"]),
      ...notes,
      "Changes since the baseline:",
      ...(changes.length > 0 ? changes : ["  none"]),
      ...chaos,
      ...(options.saveFailures ? [save(context, { ...test, notes: [...notes, ...chaos] })] : []),
    ].join("\n");
  },
} satisfies CommandTable;

function requestLines(log: RequestLog): string[] {
  const requests = log.list();
  const earlier = log.dropped + Math.max(requests.length - SHOWN, 0);
  const lines = requests.slice(-SHOWN).flatMap((request) => {
    const { fault, message, hint } = request;
    const isNew = hint && !message?.endsWith(hint);
    const explanations = fault ? [] : [message, isNew ? `Hint: ${hint}` : undefined];
    const below = explanations
      .flatMap((text) => text?.split("\n") ?? [])
      .map((line) => `    ${printable(line)}`);
    return [`  ${describeRequest(request)}`, ...below];
  });
  return earlier > 0 ? [`  (${earlier} earlier)`, ...lines] : lines;
}

function unusedLine({ filter, error, ms }: Rule): string {
  const given = Object.entries({ ...filter, error, ms }).filter(([, value]) => value !== undefined);
  const options = inspect(Object.fromEntries(given), { breakLength: Infinity, compact: true });
  return `No request met s3.${error === undefined ? "delay" : "fail"}(${options}).`;
}

function unusedReplyLines({ store }: CommandContext): string[] {
  const unused = liveReplies(store).filter(({ used }) => used === 0);
  return unused.map(({ options }) => `No request met ${describeReply(options)}.`);
}

function changeLines(changes: Changes): string[] {
  return (["created", "updated", "deleted"] as const).flatMap((kind) => {
    const names = changes[kind];
    const lines = names.slice(0, SHOWN).map((name) => `  ${kind} ${printable(name)}`);
    return names.length > SHOWN ? [...lines, `  (${names.length - SHOWN} more ${kind})`] : lines;
  });
}

function save({ options, scope }: CommandContext, test: FailedTest): string {
  try {
    const directory = saveFailure(options.root, scope, test);
    if (directory === undefined)
      return `Its state was not saved, as that of ${MAX_FAILURES} other tests already is.`;
    return `Look at its state with: ${openCommand(directory)}`;
  } catch (error) {
    return `Its state could not be saved: ${messageOf(error)}`;
  }
}
