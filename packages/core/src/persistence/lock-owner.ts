// How each platform tells whether the process that made a claim on a data folder still runs.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { hostname, uptime } from "node:os";
import { once } from "../support/lazy.js";
import { isRunning } from "../support/processes.js";

/** A claim that has not been touched for this many milliseconds is no evidence of a running owner. */
export const SILENCE = 10_000;
/** libuv's flag for opening a file on Windows with no sharing. */
const UV_FS_O_EXLOCK = 0x1000_0000;

export interface Claim {
  path: string;
  pid: number;
  /** "0" where there is no /proc. */
  startedAt: string;
  machine: string;
}

/**
 * Equal for processes that can see each other's ids. The host name is the last resort: two machines may share
 * one, and a Mac changes its own with the network.
 */
export const thisMachine: () => string = once(() => {
  const boot =
    process.platform === "darwin"
      ? outputOf("/usr/sbin/sysctl", ["-n", "kern.bootsessionuuid"])
      : fromProc(() => readFileSync("/proc/sys/kernel/random/boot_id", "latin1"));
  const namespace = fromProc(() => readlinkSync("/proc/self/ns/pid"));
  return createHash("sha256")
    .update(`${boot || hostname()} ${namespace}`)
    .digest("hex")
    .slice(0, 12);
});

/** For a claim made on this machine. Process ids are used again, so a running process is not enough. */
export function isOwnerRunning({ path, pid, startedAt }: Claim): boolean {
  const actual = startTimeOf(pid);
  if (actual !== undefined && startedAt !== "0") return actual === startedAt;
  const beat = lastBeat(path);
  if (beat === undefined) return false;
  const silence = Date.now() - beat;
  if (silence < SILENCE && isRunning(pid)) return true;
  // An owner that is suspended or in a debugger is silent too.
  if (process.platform === "win32") return isHeldOpen(path);
  return isRunning(pid) && (ageOf(pid) ?? uptime() * 1000) >= silence - SILENCE;
}

export function lastBeat(path: string): number | undefined {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs;
}

/** Undefined where Linux does not tell. A process that has ended stays a zombie until its parent reaps it. */
export function startTimeOf(pid: number): string | undefined {
  const stat = fromProc(() => readFileSync(`/proc/${pid}/stat`, "latin1"));
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields?.[0] === "Z" ? "ended" : fields?.[19];
}

/** The owner keeps its claim open, and Windows closes it when the owner ends. */
function isHeldOpen(path: string): boolean {
  try {
    closeSync(openSync(path, UV_FS_O_EXLOCK));
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EBUSY";
  }
}

/** Milliseconds since a process started. `ps` prints them as [[days-]hours:]minutes:seconds. */
function ageOf(pid: number): number | undefined {
  const parts = outputOf("ps", ["-o", "etime=", "-p", String(pid)])?.match(/\d+/g);
  const units = [1000, 60_000, 3_600_000, 86_400_000];
  return parts?.reverse().reduce((sum, part, place) => sum + Number(part) * (units[place] ?? 0), 0);
}

/** On Windows, /proc would be a folder of the current drive. */
function fromProc(read: () => string): string | undefined {
  return process.platform === "win32" ? undefined : attempt(read);
}

function outputOf(program: string, args: string[]): string | undefined {
  return attempt(() => execFileSync(program, args, { encoding: "latin1", stdio: "pipe", timeout: 5000 }));
}

export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
