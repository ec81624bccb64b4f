import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

// What the outer runner, npm or the developer's shell set, and a child must not act on.
const INHERITED =
  /^(AWS_|BENTO_(?!CHROMIUM$)|VITEST|JEST_|PW_|TEST$|TEST_|NODE_(OPTIONS|ENV|PATH|TEST_CONTEXT)$|CI$|GITHUB_ACTIONS$|FORCE_COLOR$|npm_(package|lifecycle)_|npm_config_(local_)?prefix$)/i;

/** A user's environment, in which a client that Bento failed to redirect gets a closed loopback port. */
export function cleanEnv(extra = {}) {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
    AWS_ACCESS_KEY_ID: "dummy",
    AWS_SECRET_ACCESS_KEY: "dummy",
    AWS_ENDPOINT_URL: "http://127.0.0.1:1",
    AWS_EC2_METADATA_DISABLED: "true",
    NO_COLOR: "1",
    ...extra,
  };
}

function killGroup({ pid }) {
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // It has no process left.
  }
}

/**
 * Runs a program to its end. `output` is both streams as they came; an `undefined` in `env` unsets. With
 * `detached` it gets a process group, which is killed when the program ends or times out.
 */
export function run(program, args, { cwd = repository, env = {}, timeout = 170_000, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: cleanEnv(env), timeout, stdio: "pipe", ...options });
    if (options.detached) child.on("exit", () => killGroup(child));
    const result = { stdout: "", output: "" };
    child.stdin.end();
    child.stdout.setEncoding("utf8").on("data", (text) => {
      result.stdout += text;
      result.output += text;
    });
    child.stderr.setEncoding("utf8").on("data", (text) => {
      result.output += text;
    });
    child.on("error", reject).on("close", (code, signal) => resolve({ ...result, code: code ?? signal }));
  });
}

export const runNode = (args, options) => run(process.execPath, args, options);

/** On Windows npm is a batch file, which only a shell can start. */
export function runNpm(args, options) {
  if (process.platform !== "win32") return run("npm", args, options);
  const quoted = args.map((arg) => `"${arg}"`);
  return run("npm", quoted, { ...options, shell: true });
}

/** The result of a step that has to work. Otherwise it throws with the step's output. */
export async function succeeds(running) {
  const result = await running;
  if (result.code !== 0) throw new Error(`The command ended with ${result.code}:\n${result.output}`);
  return result;
}
