import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { parseObjectUrl, urlOf } from "../s3/url.js";
import { formatSize, formatTime } from "../terminal/format.js";
import { print, printable } from "../terminal/output.js";

export function addStat(program: Command): void {
  withFolderFlags(
    program
      .command("stat")
      .description("show the size, type, metadata and tags of objects")
      .argument("<url...>", "s3://BUCKET/KEY"),
  ).action(stat);
}

async function stat(urls: string[], flags: FolderFlags): Promise<void> {
  const locations = urls.map((url) => parseObjectUrl(url, 'use "bento ls"'));
  await withFolder(flags, "read", async (folder) => {
    for (const at of locations) {
      const found = await folder.command("object.stat", at);
      const shown = {
        ...found,
        key: undefined,
        size: `${formatSize(found.size)} (${found.size} bytes)`,
        lastModified: formatTime(found.lastModified.valueOf()),
      };
      const rows = Object.entries(shown).flatMap(([name, value]) => rowsOf(name, value));
      const width = Math.max(...rows.map(([name]) => name.length));
      const lines = [urlOf(at), ...rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`)];
      print({ ...at, ...found }, lines.map(printable).join("\n"));
    }
  });
}

function rowsOf(name: string, value: unknown): [name: string, text: string][] {
  if (value === undefined) return [];
  if (typeof value !== "object" || value === null || value instanceof Date) return [[name, String(value)]];
  return Object.entries(value).flatMap(([inner, each]) => rowsOf(`${name}.${inner}`, each));
}
