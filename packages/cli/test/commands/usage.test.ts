import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { emptyFolder } from "../../../../tests/support/project.js";
import { bento, ok } from "./support.js";

const subcommandsIn = (help) =>
  Array.from((help.split("Commands:")[1] ?? "").matchAll(/^ {2}(\w+)/gm), ([, name]) => name).filter(
    (name) => name !== "help",
  );

test("every command has help and --json, and the manual names each with its flags", async () => {
  const cwd = emptyFolder();
  const manual = readFileSync(new URL("../../../../docs/reference/cli.md", import.meta.url), "utf8");
  const visit = async (path) => {
    const help = await ok(cwd, [...path, "--help"]);
    expect(help).toContain(["Usage: bento", ...path].join(" "));
    expect(help).toContain("--json");
    expect(manual).toContain(["bento", ...path].join(" "));
    for (const [flag] of help.matchAll(/--[a-z-]+/g)) expect(manual).toContain(flag);
    const visited = [path.join(" ")];
    for (const name of subcommandsIn(help)) visited.push(...(await visit([...path, name])));
    return visited;
  };
  expect(await visit([])).toEqual(
    expect.arrayContaining(["serve", "run", "export", "mv", "key revoke", "index list"]),
  );
});

test.each([
  ["serv", "unknown command 'serv'\n(Did you mean serve?)"],
  ["serve --port 99999", "Give a number from 0 to 65535."],
  ["ls --data-dir a --root-dir b", "cannot be used with"],
  ["cat s3://photos", "s3://photos is a bucket."],
  ["cp a", "Give a source and a target"],
  ["cp a gs://photos/a", "is neither a local path nor s3://BUCKET/KEY"],
  ["mv a s3:/photos/", "is neither a local path nor s3://BUCKET/KEY"],
  ["mv s3://photos/a -", 'To print an object, use "bento cat".'],
  ["cp /dev/stdin s3://photos/a", "is a stream"],
  ["--data-dir a ls", "--data-dir goes after the command"],
  ["key --config a list", "--config goes after the command"],
  ["query select title from movies", "Put the whole statement in double quotes."],
  ["seed", "There is no config with a seed."],
  ["seed --index movies", "--index applies to a file."],
  ["cp a b --older-than 1d --newer-than 1h", "No age is in that range."],
  ["cp a s3://photos/ --attr x-amz-acl=public-read", "x-amz-acl is neither metadata nor a header"],
  ["cp a b --older-than 7", '"7" is not a duration'],
  ["cp a b --storage-class GLACIER", "--storage-class applies to objects, and the target is a local path."],
  ["cp a s3://photos/ --attr colour", "Write name=value;name=value"],
  ["cp a s3://photos/ --encrypt-key s3://photos/=short", "KEY is 32 characters"],
])("bento %s is a usage error that changes nothing", async (line, message) => {
  const cwd = emptyFolder();
  expect(await bento(cwd, line)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(cwd)).toEqual([]);
});

test("reading where there is no data folder fails in JSON if asked, and makes none", async () => {
  const cwd = emptyFolder();
  const { code, stderr } = await bento(cwd, "bucket list --json");
  expect([code, JSON.parse(stderr).error]).toEqual([
    1,
    expect.stringContaining("There is no data folder at"),
  ]);
  expect(readdirSync(cwd)).toEqual([]);
});
