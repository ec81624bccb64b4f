import { fstatSync, statSync } from "node:fs";

/** Whether `path` still names the file that is open as `descriptor`. */
export function isSameFile(descriptor: number, path: string): boolean {
  try {
    return statSync(path, { bigint: true }).ino === fstatSync(descriptor, { bigint: true }).ino;
  } catch {
    return false;
  }
}
