import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { S3Client } from "@aws-sdk/client-s3";
import { expect, onTestFinished } from "vitest";
import { cleanEnv } from "../../../../tests/support/child.js";

export const BIN = fileURLToPath(new URL("../../dist/bento.js", import.meta.url));

/** Starts the built command. `line` is split at spaces unless it is a list. */
export function start(cwd, line, { env, input = "" } = {}) {
  const args = Array.isArray(line) ? line : line.split(" ");
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: cleanEnv(env) });
  child.stdin.end(input);
  const output = { stdout: [], stderr: [] };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => output[name].push(chunk));
  const ended = once(child, "close").then(([code, signal]) => ({
    code: code ?? signal,
    bytes: Buffer.concat(output.stdout),
    stdout: Buffer.concat(output.stdout).toString(),
    stderr: Buffer.concat(output.stderr).toString(),
  }));
  const kill = (signal = "SIGKILL") => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(() => kill());
  const firstLine = () =>
    Promise.race([
      once(createInterface(child.stdout), "line").then(([first]) => first),
      ended.then(({ stderr }) => Promise.reject(new Error(`The command ended: ${stderr}`))),
    ]);
  return { child, ended, kill, firstLine };
}

export const bento = (cwd, line, options) => start(cwd, line, options).ended;

/** The output of a command that has to work. */
export async function ok(cwd, line, options) {
  const { code, stdout, stderr } = await bento(cwd, line, options);
  expect(code, stderr).toBe(0);
  return stdout;
}

export async function json(cwd, line, options) {
  const stdout = await ok(cwd, ["--json", ...(Array.isArray(line) ? line : line.split(" "))], options);
  return stdout
    .split("\n")
    .filter(Boolean)
    .map((text) => JSON.parse(text));
}

/** `bento serve`, what it announced, and a client made from that. */
export async function serve(cwd, flags = "--port 0") {
  const running = start(cwd, `serve --json ${flags}`.trim());
  const announced = JSON.parse(await running.firstLine());
  const client = (accessKeyId, secretAccessKey) => {
    const credentials = { accessKeyId, secretAccessKey };
    const made = new S3Client({
      endpoint: announced.endpoint,
      region: "us-east-1",
      credentials,
      maxAttempts: 1,
    });
    onTestFinished(() => made.destroy());
    return made;
  };
  const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY } = announced.env;
  return { ...running, ...announced, client, s3: client(AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY) };
}

/** The text of every file below a folder, by its path with "/". */
export function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(
    names.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name), "utf8")]),
  );
}
