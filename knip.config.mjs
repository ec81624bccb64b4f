import { readFileSync } from "node:fs";

const root = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));
// Sample projects are run by child processes, so nothing imports their files.
const TESTS = ["**/*.test.ts", "**/projects/**/*.{js,cjs,mjs,ts,mts}"];

/** A package's entries are the files that its build bundles. */
async function packageAt(name, { entry = [], ...rest } = {}) {
  const { default: build } = await import(`./packages/${name}/build.config.mjs`);
  const bundled = [...build.entries.map((each) => `${each}.ts`), ...Object.values(build.scripts)];
  return {
    entry: [...bundled.map((file) => `src/${file}`), "build.config.mjs", ...TESTS, ...entry],
    ...rest,
  };
}

export default {
  // A type in an exported signature has to be exported for the declaration files.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // node:test has two names for some functions, and "#usearch" is loaded lazily, by name.
  exclude: ["duplicates", "subpaths"],
  ignoreBinaries: ["prlimit", "script"],
  workspaces: {
    ".": {
      entry: ["scripts/*.{mjs,cjs}"],
      // The root repeats the packages' dependencies, for installs from a git URL.
      ignoreDependencies: Object.keys(root.dependencies),
    },
    "packages/core": await packageAt("core", {
      // It exists only in dist/.
      ignoreUnresolved: ["./testing.js"],
    }),
    "packages/vitest": await packageAt("vitest", { ignoreUnresolved: ["./sabotage.js"] }),
    "packages/jest": await packageAt("jest", {
      // Loaded by name at run time.
      entry: ["src/environment.ts"],
      ignoreDependencies: ["jest", "jest-environment-jsdom"],
    }),
    "packages/playwright": await packageAt("playwright"),
    "packages/cli": await packageAt("cli", { entry: ["src/viewer.ts"] }),
    tests: { entry: [...TESTS, "wine/no-keep-alive.cjs"] },
    "tests/typescript-5": { ignoreDependencies: ["jest", "ts-jest"] },
    bench: {
      entry: ["support/row.mjs", "{rows,servers,peers}/*.mjs"],
      // The projects that the rows generate use the runners, and peers/ has a manifest of its own.
      ignoreDependencies: [/jest/, "vitest", "@playwright/test", "aws-sdk-client-mock", "fauxqs", "s3rver"],
    },
    "examples/upload-service": { entry: ["src/uploads.js"] },
    "examples/gallery": { entry: ["src/public/page.js"] },
  },
};
