import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs Node to its end and gives what it printed. It rejects, with the output, unless the code is 0, or 1 if it `fails`. */
export async function runNode(args, { cwd, env, fails = false } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, timeout: 180_000, maxBuffer: 2 ** 26 };
  try {
    return (await promisify(execFile)(process.execPath, args, options)).stdout;
  } catch (error) {
    if (fails && error.code === 1) return error.stdout;
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}
