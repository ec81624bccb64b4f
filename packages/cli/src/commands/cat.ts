import { pipeline } from "node:stream/promises";
import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { Encryption, type EncryptionFlags, withEncryptKeyFlag } from "../s3/encryption.js";
import { parseObjectUrl, type S3Location } from "../s3/url.js";
import { isJson, jsonOf } from "../terminal/output.js";

export function addCat(program: Command): void {
  const command = program
    .command("cat")
    .description("write objects to standard output")
    .argument("<url...>", "s3://BUCKET/KEY");
  withFolderFlags(withEncryptKeyFlag(command)).action(cat);
}

async function cat(urls: string[], flags: FolderFlags & EncryptionFlags): Promise<void> {
  const locations = urls.map((url) => parseObjectUrl(url, 'use "bento ls"'));
  const encryption = new Encryption(flags);
  await withFolder(flags, "read", async ({ s3 }) => {
    try {
      for (const at of locations) {
        const body = await s3.stream("GET", at, { headers: encryption.toRead(at) });
        await pipeline(isJson() ? asJson(at, body) : body, process.stdout, { end: false });
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
    }
  });
}

/** One line with the bytes in base64, made piece by piece, so that an object of any size fits. */
async function* asJson(at: S3Location, body: AsyncIterable<Buffer>): AsyncGenerator<string> {
  yield jsonOf({ ...at, base64: "" }).slice(0, -2);
  let rest = Buffer.alloc(0);
  for await (const chunk of body) {
    const bytes = Buffer.concat([rest, chunk]);
    const whole = bytes.length - (bytes.length % 3);
    yield bytes.toString("base64", 0, whole);
    rest = bytes.subarray(whole);
  }
  yield `${rest.toString("base64")}"}\n`;
}
