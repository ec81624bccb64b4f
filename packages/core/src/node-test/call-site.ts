import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";

type AnyFunction = (...args: never[]) => unknown;

/**
 * Calls `target` as if from the line that called `wrapper`. Node takes a test's location from its
 * caller, so reporters and editors would otherwise place every test in Bento's own file.
 */
export function callFromCallerOf(wrapper: AnyFunction, target: AnyFunction, args: unknown[]): unknown {
  const site = callerOf(wrapper);
  const file = site?.getFileName();
  if (!site || !file) return Reflect.apply(target, undefined, args);
  const indent = " ".repeat((site.getColumnNumber() ?? 1) - 1);
  const call = runInThisContext(`(target, args) =>\n${indent}target(...args)`, {
    filename: file.startsWith("file:") ? fileURLToPath(file) : file,
    lineOffset: (site.getLineNumber() ?? 1) - 2,
  });
  return call(target, args);
}

function callerOf(wrapper: AnyFunction): NodeJS.CallSite | undefined {
  const { prepareStackTrace } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = (_, sites) => sites;
  try {
    Error.captureStackTrace(holder, wrapper);
    return holder.stack?.[0];
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}
