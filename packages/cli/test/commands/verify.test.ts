import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { emptyFolder, writeFiles } from "../../../../tests/support/project.js";
import { bento, filesIn, ok } from "./support.js";

test("verify, mv, cp and export name a damaged or missing object, and keep the source", async () => {
  const cwd = emptyFolder();
  writeFiles(cwd, { "files/flipped.txt": "flipped", "files/gone.txt": "gone", "files/whole.txt": "whole" });
  await ok(cwd, "seed files");
  expect(await ok(cwd, "verify")).toBe("Checked 3 bodies: all are whole.\n");

  const bodies = readdirSync(join(cwd, ".bento/bodies")).map((name) => join(cwd, ".bento/bodies", name));
  const bodyOf = (text) => bodies.find((path) => readFileSync(path, "utf8") === text);
  const [flipped, gone] = [bodyOf("flipped"), bodyOf("gone")];
  writeFileSync(flipped, "flopped");
  rmSync(gone);

  expect(await bento(cwd, "verify")).toMatchObject({
    code: 1,
    stdout:
      "damaged  s3://files/flipped.txt\nmissing  s3://files/gone.txt\nChecked 3 bodies: 2 damaged or missing.\n" +
      "Restore the data folder from a backup, or write those objects again.\n",
  });
  const moved = await bento(cwd, "mv --recursive s3://files/ out");
  expect(moved.code).toBe(1);
  expect(moved.stderr).toMatch(/s3:\/\/files\/flipped\.txt.*bytes are damaged: they no longer match its MD5/);
  expect(moved.stderr).toMatch(/s3:\/\/files\/gone\.txt.*bytes are gone/);
  expect(filesIn(join(cwd, "out"))).toEqual({ "whole.txt": "whole" });
  expect((await bento(cwd, "cp s3://files/flipped.txt s3://files/copy.txt")).stderr).toContain(
    "bytes are damaged",
  );
  expect((await ok(cwd, "ls s3://files")).match(/\w+\.txt/g)).toEqual(["flipped.txt", "gone.txt"]);
  expect(await bento(cwd, "export exported")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Cannot export s3://files/flipped.txt. This object's bytes are damaged"),
  });
});
