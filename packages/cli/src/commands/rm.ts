import { bentoError, counted } from "@bento/core/internal";
import { type Command, Option } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { type Folder, withFolder } from "../folder/folder.js";
import { listPages } from "../s3/list.js";
import { parseObjectUrl, parseS3Url, type S3Location, urlOf } from "../s3/url.js";
import { confirmDeletion, type ForceFlags, withForceFlag } from "../terminal/confirm.js";
import { EXIT_FAILED, UsageError } from "../terminal/exit.js";
import { print, printable, printError } from "../terminal/output.js";

interface RmFlags extends FolderFlags, ForceFlags {
  recursive?: boolean;
  versionId?: string;
}

export function addRm(program: Command): void {
  const command = program
    .command("rm")
    .description("delete objects")
    .argument("<url...>", "s3://BUCKET/KEY")
    .option("-r, --recursive", "delete everything under a prefix, after asking")
    .addOption(new Option("--version-id <id>", "delete this version for good").conflicts("recursive"));
  withFolderFlags(withForceFlag(command)).action(remove);
}

async function remove(urls: string[], flags: RmFlags): Promise<void> {
  const { recursive, versionId } = flags;
  if (versionId !== undefined && urls.length > 1) throw new UsageError("--version-id is for one object.");
  const given = urls.map((url) => (recursive ? parseS3Url(url) : parseObjectUrl(url, "add --recursive")));
  await withFolder(flags, "write", async (folder) => {
    // All are found first, so that a mistyped name deletes nothing.
    const found =
      versionId === undefined ? await Promise.all(given.map((at) => objectsAt(folder, at, flags))) : [given];
    const objects = [...new Map(found.flat().map((at) => [urlOf(at), at])).values()];
    if (recursive)
      await confirmDeletion(
        `${counted(objects.length, "object")} under ${given.map(urlOf).join(" and ")}`,
        flags,
      );
    for (const at of objects) {
      try {
        const headers = await folder.s3.headers("DELETE", at, {
          query: versionId === undefined ? {} : { versionId },
        });
        const deleteMarker = versionId === undefined && headers["x-amz-delete-marker"] === "true";
        print(
          { ...at, deleteMarker },
          `Deleted ${printable(urlOf(at))}${deleteMarker ? " (its versions are kept)" : ""}`,
        );
      } catch (error) {
        printError(error);
        process.exitCode = EXIT_FAILED;
      }
    }
  });
}

/** As for a folder, `photos` takes in `photos/a.png` but not `photos-old.png`. */
async function objectsAt(
  { s3, command }: Folder,
  at: S3Location,
  { recursive }: RmFlags,
): Promise<S3Location[]> {
  const found = at.key !== "" && (await command("object.exists", at)) ? [at] : [];
  if (!recursive && found.length > 0) return found;
  const prefix = at.key === "" || at.key.endsWith("/") ? at.key : `${at.key}/`;
  for await (const { objects } of listPages(s3, { ...at, key: prefix })) {
    if (!recursive && objects.length > 0)
      throw bentoError("WrongTarget", `${urlOf(at)} is a prefix. To delete all under it, add --recursive.`);
    found.push(...objects.map(({ key }) => ({ ...at, key })));
  }
  if (found.length === 0)
    throw bentoError("NameNotFound", `There is nothing at ${urlOf(at)}. Nothing was deleted.`);
  return found;
}
