import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs Node to its end and gives what it printed. It rejects, with the output, unless the code is 0. */
export async function runNode(args, { cwd, env } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, timeout: 180_000, maxBuffer: 2 ** 26 };
  try {
    return (await promisify(execFile)(process.execPath, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}
