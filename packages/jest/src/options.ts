import type { BentoOptions } from "@bento/core/testing";

type Options = Record<string, unknown>;

/** The options of Jest's own environments, which pass theirs on to jsdom. */
const JESTS = new Set([
  "customExportConditions",
  "globalsCleanup",
  "html",
  "userAgent",
  "url",
  "referrer",
  "contentType",
  "includeNodeLocations",
  "storageQuota",
  "runScripts",
  "resources",
  "pretendToBeVisual",
  "virtualConsole",
  "cookieJar",
  "beforeParse",
]);

/** Bento's, short of names such as `port` that another environment may well have a use for. */
const BENTOS = new Set<string>([
  "seed",
  "reset",
  "env",
  "services",
  "guard",
  "region",
  "accountId",
  "credentials",
  "auth",
  "defaults",
  "embed",
  "chaos",
  "saveFailures",
  "config",
] satisfies (keyof BentoOptions)[]);

/**
 * Divides `testEnvironmentOptions`. A `bento` key holds all of Bento's. Without one, a name that Jest does
 * not know is Bento's, so that a misspelling is refused, unless the environment has options of its own.
 */
export function splitOptions(given: Options, hasOwnOptions: boolean): { bento: BentoOptions; rest: Options } {
  if ("bento" in given) {
    const { bento, ...rest } = given;
    return { bento: bento as BentoOptions, rest };
  }
  const isBentos = (name: string): boolean => (hasOwnOptions ? BENTOS.has(name) : !JESTS.has(name));
  const entries = Object.entries(given);
  return {
    bento: Object.fromEntries(entries.filter(([name]) => isBentos(name))),
    rest: Object.fromEntries(entries.filter(([name]) => !isBentos(name))),
  };
}
