import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { cleanEnv } from "../../../../tests/support/child.js";
import { emptyFolder, writeFiles } from "../../../../tests/support/project.js";
import { BIN, bento, json, ok, serve } from "./support.js";

const ODD = "gpj.\u202eexe\u009b";

async function seeded() {
  const cwd = emptyFolder();
  const objects = Object.fromEntries(
    ["a.txt", "logs/1", "logs/2", "logs-old", ODD].map((key) => [key, "text"]),
  );
  const vectors = [{ key: ODD, vector: [1, 0] }];
  writeFiles(cwd, {
    "seed.json": { buckets: { files: { objects } }, indexes: { "media/words": { vectors } } },
  });
  await ok(cwd, "seed seed.json");
  return cwd;
}

const keys = async (cwd) => (await json(cwd, "ls -r s3://files")).map(({ key }) => key);

test("rm, bucket delete and index delete take many things only with --force", async () => {
  const cwd = await seeded();
  for (const [line, message] of [
    [
      "rm -r s3://files/logs",
      "This would delete 2 objects under s3://files/logs, and there is no terminal to ask at. Add --force.",
    ],
    ["rm s3://files/logs", "s3://files/logs is a prefix. To delete all under it, add --recursive."],
    ["rm s3://files/a.txt s3://files/typo", "There is nothing at s3://files/typo. Nothing was deleted."],
    ["bucket delete files", "This would delete s3://files with all its objects and versions"],
    ["index delete words", "This would delete the index media/words with 1 vector"],
  ]) {
    expect((await bento(cwd, line)).stderr).toContain(message);
  }
  expect(await ok(cwd, "rm s3://files/a.txt")).toBe("Deleted s3://files/a.txt\n");
  await ok(cwd, "rm -r --force s3://files/logs");
  expect(await keys(cwd)).toEqual([ODD, "logs-old"]);
  await ok(cwd, "bucket delete files --force");
  await ok(cwd, "index delete words -f");
  await ok(cwd, "index create media/new --dimension 3 --metric euclidean --non-filterable a,b");
  expect(await json(cwd, "bucket list")).toEqual([]);
  expect(await json(cwd, "index list")).toMatchObject([
    { name: "new", dimension: 3, metric: "euclidean", nonFilterable: ["a", "b"] },
  ]);
});

// util-linux's `script` gives the command a terminal.
test.runIf(process.platform === "linux")("at a terminal, rm asks first", async () => {
  const cwd = await seeded();
  const answer = (input) =>
    spawnSync("script", ["-qec", `"${process.execPath}" "${BIN}" rm -r s3://files/logs/`, "/dev/null"], {
      cwd,
      env: cleanEnv(),
      input,
      encoding: "utf8",
    });
  expect(answer("n\n")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /Delete 2 objects under s3:\/\/files\/logs\/\? \[y\/N\].*Nothing was deleted/s,
    ),
  });
  expect(answer("y\n").status).toBe(0);
  expect(await keys(cwd)).toEqual(["a.txt", ODD, "logs-old"]);
});

test("stat, presign, passwords and --sc, on a server with no dashboard", async () => {
  const cwd = await seeded();
  expect((await bento(cwd, "presign s3://files/a.txt")).stderr).toContain('Start "bento serve" first.');
  const server = await serve(cwd, "--port 0 --no-dashboard");
  expect([server.dashboard, await json(cwd, "user list")]).toEqual([undefined, []]);
  expect((await fetch(`${server.endpoint}/ui`)).headers.get("content-type")).toContain("xml");

  const url = (await ok(cwd, "presign s3://files/a.txt --expires-in 1d2h")).trim();
  expect([new URL(url).searchParams.get("X-Amz-Expires"), await (await fetch(url)).text()]).toEqual([
    "93600",
    "text",
  ]);
  await ok(
    cwd,
    "cp s3://files/a.txt s3://files/cold.txt --sc STANDARD_IA --attr owner=ana --newer-than 7d10h",
  );
  expect(await ok(cwd, "stat s3://files/cold.txt")).toMatch(
    /^s3:\/\/files\/cold\.txt\n +size +4 B \(4 bytes\)\n.*metadata\.owner +ana\n.*storageClass +STANDARD_IA/s,
  );

  await ok(cwd, "user create ana");
  expect(await ok(cwd, "user password ana")).toMatch(
    /^The password of ana is now \S{20} \(shown only this once\)/,
  );
  expect((await bento(cwd, "user delete anna")).stderr).toContain(
    'There is no user "anna". Did you mean "ana"?',
  );
  await ok(cwd, "user delete ana");
  expect(await json(cwd, "user list")).toEqual([]);
});

test("a key cannot reorder a line or drive the terminal", async () => {
  const cwd = await seeded();
  expect(await ok(cwd, "ls s3://files/gpj")).toContain("gpj.\\u202eexe\\x9b");
  expect(await ok(cwd, ["query", "--json", "-- a comment\nSELECT key FROM words"])).toBe(
    '{"key":"gpj.\\u202eexe\\u009b"}\n',
  );
});
