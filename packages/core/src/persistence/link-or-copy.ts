import { copyFileSync, linkSync } from "node:fs";

/** Body files never change, so a second name serves as a copy. */
export function linkOrCopy(source: string, target: string): void {
  try {
    linkSync(source, target);
  } catch {
    copyFileSync(source, target);
  }
}
