import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bento, folderOf, startBento } from "./support.mjs";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".txt"))
    .sort();

test("bento run starts a batch file with the endpoint, and returns its exit code", async () => {
  const cwd = folderOf({ "show.cmd": "@echo %AWS_ENDPOINT_URL_S3%\r\n@exit /b 3\r\n", "notes\\a.txt": "" });
  const { code, output } = await startBento(cwd, "run", "--seed", ".\\notes", "--", "show.cmd").ended;
  expect(output).toMatch(/^http:\/\/127\.0\.0\.1:\d{2,}\r\n$/);
  expect(output).not.toContain(process.env.AWS_ENDPOINT_URL_S3);
  expect(code).toBe(3);
});

test("cp and mv carry a tree between drives, with slashes in its keys", async () => {
  const cwd = folderOf({ "in\\a.txt": "one", "in\\sub dir\\é.txt": "two" });
  const otherDrive = folderOf({ "a.txt": "old" }, process.cwd());
  await bento(cwd, "bucket", "create", "files");
  await bento(cwd, "mv", "--recursive", ".\\in\\", "s3://files/up/");
  expect(existsSync(join(cwd, "in", "a.txt"))).toBe(false);
  expect(await bento(cwd, "cat", "s3://files/up/sub dir/é.txt")).toBe("two");

  await bento(cwd, "cp", "--recursive", "--preserve", "s3://files/up/", `${otherDrive}\\`);
  expect(filesIn(otherDrive)).toEqual(["a.txt", "sub dir\\é.txt"]);
  expect(readFileSync(join(otherDrive, "a.txt"), "utf8")).toBe("one");

  await bento(cwd, "mv", join(otherDrive, "a.txt"), "new\\");
  expect(filesIn(join(cwd, "new"))).toEqual(["a.txt"]);
});

test("keys that cannot be Windows files are kept by mv, and survive export and seed", async () => {
  const objects = { "A.txt": "upper", "a.txt": "lower", "b:c.txt": "colon", "..\\d.txt": "backslash" };
  const cwd = folderOf({ "seed.json": JSON.stringify({ buckets: { files: { objects } } }) });
  await bento(cwd, "seed", "seed.json");
  await bento(cwd, "export", "saved\\all");
  await bento(cwd, "seed", "saved\\all", "--data-dir", "copy");
  const keys = Object.keys(objects).map((key) => `s3://files/${key}`);
  expect(await bento(cwd, "cat", "--data-dir", "copy", ...keys)).toBe(Object.values(objects).join(""));

  const { code, output } = await startBento(cwd, "mv", "--recursive", "s3://files/", "out").ended;
  expect(code, output).toBe(1);
  expect(filesIn(join(cwd, "out")), output).toEqual(["A.txt"]);
  expect(await bento(cwd, "cat", ...keys.slice(1))).toBe("lowercolonbackslash");
});
