import { randomBytes, randomInt } from "node:crypto";
import { closeSync, openSync, readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { BentoError } from "../api/bento-error.js";
import { bentoError } from "../api/bento-error.js";
import { removeWithRetry } from "../support/busy-files.js";
import { once } from "../support/lazy.js";
import { isSameFile } from "../support/same-file.js";
import {
  attempt,
  type Claim,
  isOwnerRunning,
  lastBeat,
  SILENCE,
  startTimeOf,
  thisMachine,
} from "./lock-owner.js";

// A claim is an empty file whose name says who made it, so it appears whole and fits on a full disk.
const CLAIM = /^lock-([1-9]\d*)-(\d+)-([0-9a-f]{12})-[0-9a-f]+$/;
const HEARTBEAT = 1000;
const MOST_TRIES = 4;

export interface Lock {
  /** False once the claim is gone: its folder was deleted or replaced, or another server took this one for dead. */
  isHeld(): boolean;
  release(): void;
}

/**
 * Takes the folder for this process. Each contender posts its own
 * claim and then looks for others, so two can never both win, even over a dead server's claim.
 */
export async function lockFolder(directory: string): Promise<Lock> {
  const name = [
    "lock",
    process.pid,
    startTimeOf(process.pid) ?? 0,
    thisMachine(),
    randomBytes(4).toString("hex"),
  ];
  const own = join(directory, name.join("-"));
  for (let tries = 1; ; tries++) {
    const lock = postClaim(own);
    const others = claimsIn(directory).filter(({ path }) => path !== own);
    const holder = await firstLive(others);
    if (!holder) {
      for (const { path } of others) removeWithRetry(path, { force: true });
      return lock;
    }
    lock.release();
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

function postClaim(path: string): Lock {
  // Kept open, which is how Windows shows that its owner runs.
  const file = openSync(path, "wx");
  const heartbeat = setInterval(() => attempt(() => utimesSync(path, new Date(), new Date())), HEARTBEAT);
  heartbeat.unref();
  return {
    isHeld: () => isSameFile(file, path),
    release: once(() => {
      clearInterval(heartbeat);
      closeSync(file);
      removeWithRetry(path, { force: true });
    }),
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

function lockedError(directory: string, { pid, machine }: Claim): BentoError {
  const where = machine === thisMachine() ? "" : " of another container or host";
  return bentoError(
    "DataFolderLocked",
    `The data folder ${directory} is in use by process ${pid}${where}.\n` +
      "Nothing was changed. Stop that server, or give this one another folder.",
  );
}
