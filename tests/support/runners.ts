import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { run } from "./child.js";

const jestStyleTests = (report) =>
  report.testResults.flatMap((file) =>
    file.assertionResults.map(({ title, status, failureMessages }) => ({
      title,
      status: status === "passed" || status === "failed" ? status : "skipped",
      errors: failureMessages ?? [],
    })),
  );

const playwrightTests = ({ suites = [], specs = [] }) => [
  ...specs.flatMap(({ title, tests }) =>
    tests.map(({ status, results }) => ({
      title,
      status: { unexpected: "failed", skipped: "skipped" }[status] ?? "passed",
      errors: (results.at(-1)?.errors ?? []).map(({ message }) => message),
      attachments: results.at(-1)?.attachments ?? [],
    })),
  ),
  ...suites.flatMap(playwrightTests),
];

const runners = {
  vitest: {
    package: "vitest",
    args: (report) => ["run", "--reporter=default", "--reporter=json", `--outputFile.json=${report}`],
    tests: jestStyleTests,
  },
  jest: {
    package: "jest",
    args: (report) => ["--no-watchman", "--json", `--outputFile=${report}`],
    tests: jestStyleTests,
  },
  playwright: {
    package: "@playwright/test",
    args: (report) => ["test", "--reporter=list,json", `--output=${join(dirname(report), "results")}`],
    env: (report) => ({ PLAYWRIGHT_JSON_OUTPUT_FILE: report }),
    tests: playwrightTests,
  },
  node: {
    args: (report) => [
      "--test",
      "--test-reporter=spec",
      "--test-reporter-destination=stdout",
      `--test-reporter=${new URL("node-test-reporter.mjs", import.meta.url)}`,
      `--test-reporter-destination=${report}`,
    ],
    tests: jestStyleTests,
  },
};

/** The path of a package's command, as installed for the project in `cwd`. */
export function binOf(cwd, name, command) {
  const manifest = createRequire(join(cwd, "package.json")).resolve(`${name}/package.json`);
  const { bin } = JSON.parse(readFileSync(manifest, "utf8"));
  return join(dirname(manifest), typeof bin === "string" ? bin : bin[command]);
}

/**
 * Runs the project in `cwd` under "vitest", "jest", "playwright" or "node", as a child with a clean environment.
 * Gives the exit `code`, the `output`, the `tests` as `{ title, status, errors }`, the titles that `passed`
 * and `failed`, and `errorOf(title)`. `launch(args, options)` starts the runner where `node` alone cannot.
 */
export async function runRunner(
  name,
  cwd,
  { args = [], node = process.execPath, nodeArgs = [], env = {}, launch } = {},
) {
  const runner = runners[name];
  const scratch = mkdtempSync(join(tmpdir(), "runner-report-"));
  const report = join(scratch, "report.json");
  try {
    launch ??= (args, options) =>
      run(
        node,
        [...nodeArgs, ...(runner.package ? [binOf(cwd, runner.package, name)] : []), ...args],
        options,
      );
    const { code, output } = await launch([...runner.args(report), ...args], {
      cwd,
      env: { ...runner.env?.(report), ...env },
    });
    const tests = existsSync(report) ? runner.tests(JSON.parse(readFileSync(report, "utf8"))) : [];
    const titles = (status) => tests.filter((test) => test.status === status).map((test) => test.title);
    return {
      code,
      output: stripVTControlCharacters(output),
      tests,
      passed: titles("passed"),
      failed: titles("failed"),
      errorOf: (title) =>
        stripVTControlCharacters(tests.find((test) => test.title === title)?.errors.join("\n") ?? ""),
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
