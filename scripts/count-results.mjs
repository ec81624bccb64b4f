// Usage: node scripts/count-results.mjs VITEST_JSON_REPORT TESTS_EXIT_CODE CHECKS_EXIT_CODE
import { readFileSync } from "node:fs";

const [file, testsCode, checksCode] = process.argv.slice(2);
const report = JSON.parse(readFileSync(file, "utf8") || "{}");

let passed = report.numPassedTests ?? 0;
// A failed set-up or a file that does not load fails the run without failing any one test.
let failed = Math.max(report.numFailedTests ?? 0, testsCode === "0" ? 0 : 1);
if (checksCode === "0") passed += 1;
else failed += 1;

const skipped = report.numPendingTests ? `, ${report.numPendingTests} skipped` : "";
console.log(`${passed} passed, ${failed} failed${skipped}`);
process.exitCode = failed === 0 ? 0 : 1;
