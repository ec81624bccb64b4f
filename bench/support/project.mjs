import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { time } from "./measure.mjs";
import { runNode } from "./run-node.mjs";
import { scratchFolder } from "./scratch.mjs";

const modules = fileURLToPath(new URL("../node_modules", import.meta.url));

/** A statement for a sample test, which notes the time at which it ran. */
export const MARK =
  'process.getBuiltinModule("fs").appendFileSync("marks", process.hrtime.bigint().toString() + "\\n");';

/** Bento is copied, since a runner takes a linked package for the user's own code and transforms it. */
function install(target) {
  mkdirSync(target);
  const link = (from, to) => symlinkSync(realpathSync(from), to, "junction");
  for (const name of readdirSync(modules).filter((each) => !/^(?:@bento$|\.)/.test(each))) {
    link(join(modules, name), join(target, name));
  }
  for (const name of readdirSync(join(modules, "@bento"))) {
    const [from, to] = [modules, target].map((folder) => join(folder, "@bento", name));
    for (const part of ["package.json", "dist"])
      cpSync(join(from, part), join(to, part), { recursive: true });
    if (name === "core") link(join(from, "node_modules"), join(to, "node_modules"));
  }
}

/**
 * Makes a project of `files`, and gives a function that runs `command`, a script in node_modules, there.
 * That gives the milliseconds of the `whole` run, the `marks` that its tests left, and a way to `read` its files.
 */
export function project(files, [script, ...args], env = {}, { fails = false } = {}) {
  const cwd = scratchFolder({ "package.json": "{}", ...files });
  install(join(cwd, "node_modules"));
  const read = (file) => readFileSync(join(cwd, file), "utf8");
  return async () => {
    rmSync(join(cwd, "marks"), { force: true });
    const whole = await time(() => runNode([join(modules, script), ...args], { cwd, env, fails }));
    const lines = read("marks").trim().split("\n");
    return { whole, marks: lines.map((line) => Number(line) / 1e6), read };
  };
}

/** Splits a run into the time from one of its `count` marks to the next, and what it spends `once`. */
export function split({ whole, marks }, count) {
  if (marks.length !== count) throw new Error(`${marks.length} of ${count} sample tests ran.`);
  const each = (marks.at(-1) - marks[0]) / (count - 1);
  return { each, once: whole - each * count, whole };
}
