// Usage: node scripts/count-results.mjs FOLDER
// Adds up the steps of a CI run. Each has left its exit code in NAME.code and, if it ran Vitest, a report in NAME.json.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder] = process.argv.slice(2);
const read = (name) => readFileSync(join(folder, name), "utf8");

function reportOf(step) {
  try {
    return JSON.parse(read(`${step}.json`));
  } catch {
    // It runs no tests, or was stopped before it wrote the report.
    return undefined;
  }
}

const total = { passed: 0, failed: 0, skipped: 0 };
for (const file of readdirSync(folder).filter((name) => name.endsWith(".code"))) {
  const step = file.slice(0, -".code".length);
  const code = Number(read(file));
  const report = reportOf(step);
  total.passed += report ? report.numPassedTests : Number(code === 0);
  // A failed set-up or a file that does not load fails the run without failing any one test.
  total.failed += Math.max(report?.numFailedTests ?? 0, Number(code !== 0));
  total.skipped += report?.numPendingTests ?? 0;
  if (code !== 0) console.log(`The step "${step}" ended with ${code}.`);
}

console.log(
  `${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ""}`,
);
process.exitCode = total.failed === 0 ? 0 : 1;
