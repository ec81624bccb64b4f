import { lazyModule } from "./lazy.js";

const inspector = lazyModule<typeof import("node:inspector")>("node:inspector");

/** Whether a debugger may pause this process, or those that it was started with. */
export function isDebugging(): boolean {
  const { NODE_OPTIONS = "", VSCODE_INSPECTOR_OPTIONS, PWDEBUG } = process.env;
  if (VSCODE_INSPECTOR_OPTIONS || PWDEBUG) return true;
  if (/--inspect/.test(NODE_OPTIONS) || process.execArgv.some((flag) => flag.startsWith("--inspect")))
    return true;
  return process.features.inspector && inspector().url() !== undefined;
}
