import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** Bento blanks `AWS_PROFILE`, so the default profile is the one that counts. */
export function configFileHasEndpoint(environment: NodeJS.ProcessEnv): boolean {
  try {
    const text = readFileSync(environment.AWS_CONFIG_FILE || join(homedir(), ".aws", "config"), "utf8");
    const [, profile = ""] = /^\s*\[(?:profile\s+)?default\]([^[]*)/m.exec(text) ?? [];
    return /^\s*(?:endpoint_url|services)\s*=/m.test(profile);
  } catch {
    return false;
  }
}
