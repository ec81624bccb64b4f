import { readdirSync } from "node:fs";
import { join } from "node:path";
import { repository, runNpm, succeeds } from "./child.js";

export const packageNames = readdirSync(join(repository, "packages"));

/**
 * Packs the packages as they are built now, and gives `{ name: { path, files } }`. Their `prepack` is
 * skipped, since it would rebuild what other tests are running.
 */
export async function packTarballs(destination) {
  const folders = packageNames.map((name) => join(repository, "packages", name));
  const { stdout } = await succeeds(
    runNpm(["pack", "--ignore-scripts", "--json", ...folders], { cwd: destination }),
  );
  return Object.fromEntries(
    Object.values(JSON.parse(stdout)).map(({ name, filename, files }) => [
      name.replace("@bento/", ""),
      { path: join(destination, filename), files: files.map(({ path }) => path) },
    ]),
  );
}
