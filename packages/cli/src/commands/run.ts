import type { ChildProcess } from "node:child_process";
import { isatty } from "node:tty";
import { isRunning, listen, removeTempFolders } from "@bento/core/internal";
import type { Command } from "commander";
import spawn from "cross-spawn";
import { type Environment, environmentFor, withHook } from "../environment.js";
import { type ConfigFlags, optionsFrom, parsePort, withConfigFlag, withSeedFlag } from "../flags.js";
import { startEngine } from "../start-engine.js";
import { endBy } from "../terminal/exit.js";
import { printError } from "../terminal/output.js";

const PASSED_ON: NodeJS.Signals[] =
  process.platform === "win32"
    ? ["SIGINT", "SIGHUP", "SIGBREAK"]
    : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2"];
// As shells have them.
const EXIT_CANNOT_RUN = 126;
const EXIT_NOT_FOUND = 127;

interface RunFlags extends ConfigFlags {
  seed?: string[];
  port?: number;
}

export function addRun(program: Command): void {
  const command = program
    .command("run")
    .description("run a command against a throw-away server")
    .usage("[options] -- <command> [args...]")
    .argument("<command>")
    .argument("[args...]")
    .option("--port <port>", "the port (default: a free one)", parsePort)
    .passThroughOptions();
  withConfigFlag(withSeedFlag(command, "fixtures to load in place of the config's")).action(run);
}

async function run(program: string, args: string[], flags: RunFlags): Promise<void> {
  const options = { ...optionsFrom(flags, { seed: flags.seed }), dataDir: undefined };
  let child: ChildProcess | undefined;
  const onSignal = (signal: NodeJS.Signals): void => {
    if (child) {
      passOn(signal, child);
      return;
    }
    removeTempFolders((pid) => pid === process.pid);
    endBy(signal);
  };
  for (const signal of PASSED_ON) process.on(signal, onSignal);
  removeTempFolders((pid) => !isRunning(pid));

  const engine = await startEngine(options);
  let ending: number | NodeJS.Signals;
  try {
    // The config's host is for `bento serve`, which has keys. This server lets any key in.
    engine.onClose((await listen(engine, { host: "127.0.0.1", port: flags.port ?? 0 })).close);
    const connection = await engine.command("connection", undefined);
    const env = withHook(applied(environmentFor(options, connection)), options, connection);
    child = spawn(program, args, { env, stdio: "inherit" });
    ending = await endOf(child, program);
  } finally {
    await engine.close();
  }
  if (typeof ending === "number") process.exitCode = ending;
  else endBy(ending);
}

function applied({ set, unset }: Environment): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries({ ...process.env, ...set }).filter(([name]) => !unset.includes(name)),
  );
}

function passOn(signal: NodeJS.Signals, child: ChildProcess): void {
  // Windows tells every process of the console itself, and has no signal to send but a kill.
  if (process.platform === "win32") return;
  // A terminal has sent Ctrl-C to the child too, and many programs take a second one as "quit without tidying up".
  const isFromKeyboard = (signal === "SIGINT" || signal === "SIGQUIT") && isatty(0);
  if (!isFromKeyboard) child.kill(signal);
}

function endOf(child: ChildProcess, program: string): Promise<number | NodeJS.Signals> {
  return new Promise((resolve) => {
    child.on("exit", (code, signal) => resolve(signal ?? (code as number)));
    child.on("error", (error: NodeJS.ErrnoException) => {
      const isMissing = error.code === "ENOENT";
      printError(
        isMissing
          ? `There is no command "${program}". Check its spelling and your PATH; for a shell's syntax, use: sh -c '...'`
          : `Cannot run "${program}": ${error.message}`,
      );
      resolve(isMissing ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
    });
  });
}
