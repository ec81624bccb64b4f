// Usage: node bench/run.mjs [row...]
// Installs the peers, then runs each row in a fresh process. A missed target is printed; only a row
// whose work went wrong fails the run. See docs/benchmarks.md.
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir, totalmem, type } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROW_TIMEOUT = 15 * 60_000;
const bench = fileURLToPath(new URL(".", import.meta.url));
const rows = readdirSync(join(bench, "rows")).map((file) => basename(file, ".mjs"));

/** Gives the path of Node 22, which fauxqs needs and so everything is measured on. */
function installPeers() {
  const cwd = join(bench, "peers");
  const lockfile = readFileSync(join(cwd, "package-lock.json"), "utf8");
  const installed = join(cwd, "node_modules", ".installed");
  if (!existsSync(installed) || readFileSync(installed, "utf8") !== lockfile) {
    // The script of the package "node" fetches its binary. No other is run.
    const install = "npm ci --ignore-scripts --no-audit --no-fund --loglevel=error && npm rebuild node";
    execSync(install, { cwd, stdio: "inherit" });
    writeFileSync(installed, lockfile);
  }
  return join(cwd, "node_modules", "node", "bin", process.platform === "win32" ? "node.exe" : "node");
}

/** Without the user's AWS settings, and such that a client with no endpoint gets a closed loopback port. */
function environment(scratch) {
  const kept = Object.entries(process.env).filter(([name]) => !/^(AWS_|BENTO_|NODE_OPTIONS$)/.test(name));
  return {
    ...Object.fromEntries(kept),
    AWS_ACCESS_KEY_ID: "dummy",
    AWS_SECRET_ACCESS_KEY: "dummy",
    AWS_ENDPOINT_URL: "http://127.0.0.1:1",
    AWS_EC2_METADATA_DISABLED: "true",
    BENTO_CACHE_DIR: join(scratch, "cache"),
    TMPDIR: scratch,
    TEMP: scratch,
  };
}

function runRow(node, row) {
  const scratch = mkdtempSync(join(tmpdir(), "bench-"));
  const options = { cwd: scratch, env: environment(scratch), stdio: "inherit", timeout: ROW_TIMEOUT };
  const { status } = spawnSync(node, [join(bench, "support", "row.mjs"), row], options);
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  return status === 0;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : rows;
const unknown = chosen.find((row) => !rows.includes(row));
if (unknown !== undefined) {
  console.error(`There is no row "${unknown}". The rows are: ${rows.join(", ")}.`);
  process.exit(2);
}

const node = installPeers();
const version = String(execFileSync(node, ["--version"])).trim();
const hardware = `${availableParallelism()} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`Node ${version} on ${type()}, ${hardware}, load ${loadavg()[0].toFixed(2)}`);
for (const row of chosen) {
  console.log(`\n${row}`);
  if (runRow(node, row)) continue;
  console.log("  FAILED");
  process.exitCode = 1;
}
console.log(`\nTook ${Math.round(performance.now() / 1000)} s.`);
