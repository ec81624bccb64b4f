import { bentoError } from "@bento/core/internal/plugins";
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
  "urls",
  "region",
  "accountId",
  "credentials",
  "kmsKeys",
  "auth",
  "defaults",
  "embed",
  "inferenceProfiles",
  "chaos",
  "saveFailures",
  "config",
] satisfies (keyof BentoOptions)[]);

/**
 * Divides `testEnvironmentOptions`. Without a `bento` key, a name that Jest does not know is Bento's, so
 * that a misspelling is an error, unless the environment has options of its own.
 */
export function splitOptions(given: Options, hasOwnOptions: boolean): { bento: BentoOptions; rest: Options } {
  if (!("bento" in given))
    return divide(given, (name) => (hasOwnOptions ? BENTOS.has(name) : !JESTS.has(name)));
  const { bento: nested, ...others } = given;
  // Jest merges a docblock's options with the config's, so the two forms meet.
  const { bento: beside, rest } = divide(others, (name) => !hasOwnOptions && BENTOS.has(name));
  if (Object.keys(beside).length === 0) return { bento: nested as BentoOptions, rest };
  const twice = Object.keys(beside).find((name) => name in Object(nested));
  if (twice) {
    throw bentoError(
      "BadOption",
      `testEnvironmentOptions has both "${twice}" and "bento.${twice}".\n` +
        "Keep one. To override the config in a docblock, write the option as the config does.",
    );
  }
  return { bento: { ...(nested as BentoOptions), ...beside }, rest };
}

function divide(given: Options, isBentos: (name: string) => boolean): { bento: BentoOptions; rest: Options } {
  const entries = Object.entries(given);
  return {
    bento: Object.fromEntries(entries.filter(([name]) => isBentos(name))),
    rest: Object.fromEntries(entries.filter(([name]) => !isBentos(name))),
  };
}
