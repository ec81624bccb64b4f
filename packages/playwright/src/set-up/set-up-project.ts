import { basename } from "node:path";
import type { TestInfo } from "@playwright/test";

/** Other projects may also depend on one of ordinary tests, whose writes must still end with each test. */
export function isSetUpTest({ config, project, titlePath: [file = ""] }: TestInfo): boolean {
  if (!config.projects.some(({ dependencies }) => dependencies.includes(project.name))) return false;
  return /set-?up/i.test(`${project.name} ${basename(file)}`) || !/\.(?:spec|test)\.\w+$/.test(file);
}
