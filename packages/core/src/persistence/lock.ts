import { createHash, randomBytes, randomInt } from "node:crypto";
import {
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname, uptime } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { BentoError } from "../api/bento-error.js";
import { isRunning } from "../support/processes.js";

// A claim is an empty file whose name says who made it, so it appears whole and fits on a full disk.
const CLAIM = /^lock-([1-9]\d*)-(\d+)-([0-9a-f]{12})-[0-9a-f]+$/;
const HEARTBEAT = 1000;
const SILENCE = 10_000;
const MOST_TRIES = 4;

/** The `code` of the error for a folder that is in use. */
export const FOLDER_LOCKED = "DataFolderLocked";

interface Claim {
  path: string;
  pid: number;
  startedAt: string;
  machine: string;
}

/**
 * Takes the folder for this process, and returns how to let it go. Each contender posts its own
 * claim and then looks for others, so two can never both win, even over a dead server's claim.
 */
export async function lockFolder(directory: string): Promise<() => void> {
  const name = [
    "lock",
    process.pid,
    startTimeOf(process.pid) ?? 0,
    thisMachine(),
    randomBytes(4).toString("hex"),
  ];
  const own = join(directory, name.join("-"));
  for (let tries = 1; ; tries++) {
    const unlock = postClaim(own);
    const others = claimsIn(directory).filter(({ path }) => path !== own);
    const holder = await firstLive(others);
    if (!holder) {
      for (const { path } of others) rmSync(path, { force: true });
      return unlock;
    }
    unlock();
    if (tries === MOST_TRIES || holder.machine !== thisMachine()) throw lockedError(directory, holder);
    // Two that start together see each other and both step back.
    await sleep(randomInt(5, 50));
  }
}

/** Whether the process that has this id here and now holds the folder. */
export function isLockedBy(directory: string, pid: number): boolean {
  return claimsIn(directory).some(
    (claim) => claim.pid === pid && claim.machine === thisMachine() && isOwnerRunning(claim),
  );
}

function postClaim(path: string): () => void {
  writeFileSync(path, "", { flag: "wx" });
  const heartbeat = setInterval(() => attempt(() => utimesSync(path, new Date(), new Date())), HEARTBEAT);
  heartbeat.unref();
  return () => {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  };
}

function claimsIn(directory: string): Claim[] {
  return readdirSync(directory).flatMap((name) => {
    const [, pid, startedAt = "", machine = ""] = CLAIM.exec(name) ?? [];
    return pid ? [{ path: join(directory, name), pid: Number(pid), startedAt, machine }] : [];
  });
}

async function firstLive(claims: Claim[]): Promise<Claim | undefined> {
  for (const claim of claims) {
    if (claim.machine === thisMachine() ? isOwnerRunning(claim) : await isBeating(claim)) return claim;
  }
  return undefined;
}

function isOwnerRunning({ path, pid, startedAt }: Claim): boolean {
  // Process ids are used again, so Linux's start time must match too.
  const actual = startTimeOf(pid);
  if (actual !== undefined && startedAt !== "0") return actual === startedAt;
  if ((lastBeat(path) ?? 0) < Date.now() - uptime() * 1000) return false;
  return isRunning(pid);
}

/** A process of another container or host cannot be seen, so its claim is watched for a heartbeat. */
async function isBeating({ path }: Claim): Promise<boolean> {
  const first = lastBeat(path);
  if (first === undefined) return false;
  const until = Math.min(first, Date.now()) + SILENCE;
  while (Date.now() < until) {
    await sleep(100);
    const beat = lastBeat(path);
    if (beat !== first) return beat !== undefined;
  }
  return false;
}

function lastBeat(path: string): number | undefined {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs;
}

/** Undefined where Linux does not tell. A process that has ended may linger until its parent notices. */
function startTimeOf(pid: number): string | undefined {
  const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, "latin1"));
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields?.[0] === "Z" ? "ended" : fields?.[19];
}

/** Equal for processes that can see each other's ids. */
function thisMachine(): string {
  const namespace = attempt(() => readlinkSync("/proc/self/ns/pid"));
  return createHash("sha256").update(`${hostname()} ${namespace}`).digest("hex").slice(0, 12);
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function lockedError(directory: string, { pid, machine }: Claim): BentoError {
  const where = machine === thisMachine() ? "" : " of another container or host";
  return new BentoError(
    `The data folder ${directory} is in use by process ${pid}${where}.\n` +
      "Nothing was changed. Stop that server, or give this one another folder.",
    { code: FOLDER_LOCKED },
  );
}
