import { bentoError } from "@bento/core/internal";
import { type Command, Option } from "commander";
import { type FolderFlags, folderOptionsFrom, parseDurationFlag, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { findAddress } from "../folder/owner-address.js";
import { parseObjectUrl } from "../s3/url.js";
import { UsageError } from "../terminal/exit.js";
import { formatTime } from "../terminal/format.js";
import { print } from "../terminal/output.js";

const [HOUR, WEEK] = [3_600_000, 604_800_000];

interface PresignFlags extends FolderFlags {
  method: "GET" | "PUT" | "HEAD" | "DELETE";
  expiresIn?: number;
}

export function addPresign(program: Command): void {
  withFolderFlags(
    program
      .command("presign")
      .description("print a URL that works without a key, on the running server")
      .argument("<url>", "s3://BUCKET/KEY")
      .addOption(
        new Option("--method <method>", "what the URL is for")
          .choices(["GET", "PUT", "HEAD", "DELETE"])
          .default("GET"),
      )
      // The AWS CLI's flag of this name takes seconds.
      .option("--expires-in <time>", "how long it works, such as 900 (seconds) or 2d (default: 1h)", (text) =>
        parseDurationFlag(/^\d+$/.test(text) ? `${text}s` : text),
      ),
  ).action(presign);
}

async function presign(given: string, flags: PresignFlags): Promise<void> {
  const at = parseObjectUrl(given, 'use "bento ls"');
  const { method, expiresIn = HOUR } = flags;
  if (expiresIn < 1000 || expiresIn > WEEK)
    throw new UsageError("A URL works for one second to seven days. Give --expires-in a time in that range.");
  if (!findAddress(folderOptionsFrom(flags).dataDir)) {
    throw bentoError(
      "NoAddress",
      'A presigned URL names its server, and none is running on this data folder. Start "bento serve" first.',
    );
  }
  const url = await withFolder(flags, "read", async (folder) => {
    // A link to a mistyped key is of no use to anyone.
    if (method !== "PUT") await folder.command("object.stat", at);
    return folder.command("object.presign", {
      ...at,
      options: { method, expiresIn: Math.floor(expiresIn / 1000) },
    });
  });
  print({ url, method, expiresAt: formatTime(Date.now() + expiresIn) }, url);
}
