import { join, resolve } from "node:path";
import {
  type BentoOptions,
  loadOptions,
  parseDuration,
  type ResolvedOptions,
  reasonOf,
} from "@bento/core/internal";
import { type Command, InvalidArgumentError, Option } from "commander";

export interface ConfigFlags {
  config?: string;
}

export interface FolderFlags extends ConfigFlags {
  dataDir?: string;
  rootDir?: string;
}

export type FolderOptions = ResolvedOptions & { dataDir: string };

export function withConfigFlag(command: Command): Command {
  return command.option("--config <file>", "the config file (default: the nearest bento.config.yaml)");
}

export function withFolderFlags(command: Command): Command {
  return withConfigFlag(
    command
      .option("--data-dir <folder>", "the data folder (default: .bento)")
      .addOption(new Option("--root-dir <folder>", "the same as --data-dir").conflicts("dataDir")),
  );
}

export function withSeedFlag(command: Command, description: string): Command {
  return command.option(
    "--seed <file>",
    `${description}; may be repeated`,
    (file, earlier: string[] = []) => [...earlier, resolve(file)],
  );
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a number from 0 to 65535.");
}

/** In milliseconds. */
export function parseDurationFlag(text: string): number {
  try {
    return parseDuration(text);
  } catch (error) {
    throw new InvalidArgumentError(reasonOf(error));
  }
}

/** The config file's options, under those of the flags that were given. */
export function optionsFrom({ config }: ConfigFlags, flags: BentoOptions = {}): ResolvedOptions {
  const given = Object.entries({ ...flags, config }).filter(([, value]) => value !== undefined);
  return loadOptions(process.cwd(), Object.fromEntries(given));
}

export function folderOptionsFrom(flags: FolderFlags, more: BentoOptions = {}): FolderOptions {
  const folder = flags.dataDir ?? flags.rootDir;
  const options = optionsFrom(flags, { ...more, dataDir: folder && resolve(folder) });
  return { ...options, dataDir: options.dataDir ?? join(options.configDir, ".bento") };
}
