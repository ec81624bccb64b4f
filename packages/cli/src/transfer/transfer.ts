import type { BentoError } from "@bento/core/internal";
import { bentoError } from "@bento/core/internal";
import { folderOptionsFrom } from "../flags.js";
import { type Folder, withFolder } from "../folder/folder.js";
import type { S3 } from "../s3/client.js";
import { Encryption } from "../s3/encryption.js";
import type { S3Location } from "../s3/url.js";
import { endBy, UsageError, untilStopped } from "../terminal/exit.js";
import { copyPolicy } from "./bucket-policy.js";
import { isLocal, type Job, type Location, nameOf, parseLocation, type TransferFlags } from "./job.js";
import { realPath } from "./local-paths.js";
import { checkSteps, type Plan, planSteps } from "./plan.js";
import { runPlan } from "./run-plan.js";
import { ResumeFile } from "./session.js";
import { type Listing, listSources } from "./sources.js";

/** `bento cp` and `bento mv`. */
export async function transfer(
  from: string[],
  to: string,
  flags: TransferFlags,
  isMove: boolean,
): Promise<void> {
  const [sources, target] = [from.map(parseLocation), parseLocation(to)];
  if (isLocal(target)) assertNoObjectFlags(flags);
  if ((flags.olderThan ?? 0) >= (flags.newerThan ?? Number.POSITIVE_INFINITY))
    throw new UsageError("No age is in that range. Give --newer-than a longer age than --older-than.");
  const encryption = new Encryption(flags);
  const dataDir = realPath(folderOptionsFrom(flags).dataDir);
  const session = flags.continue
    ? ResumeFile.forCommand(dataDir, [isMove, process.cwd(), from, to, Object.entries(flags).sort()])
    : new ResumeFile();
  const interruption = new AbortController();

  const run = async (folder: Folder | undefined): Promise<void> => {
    const verify = async ({ bucket, key }: S3Location): Promise<void> =>
      folder?.command("verify.object", { bucket, key });
    const job = {
      s3: folder?.s3 as S3,
      verify,
      flags,
      isMove,
      encryption,
      session,
      interrupted: interruption.signal,
    };
    const planned = await plan(job, sources, target, dataDir);
    void untilStopped().then((signal) => interruption.abort(signal));
    if (await runPlan(planned, job)) session.end();
  };
  const usesS3 = !sources.every(isLocal);
  // Between local paths no request is made, so no data folder is needed.
  if (isLocal(target) && !usesS3) await run(undefined);
  else await withFolder(flags, isLocal(target) && !isMove ? "read" : "write", run);
  if (interruption.signal.aborted) endBy(interruption.signal.reason);
}

async function plan(
  job: Omit<Job, "reached">,
  sources: Location[],
  target: Location,
  dataDir: string,
): Promise<Plan> {
  const { s3, flags, session } = job;
  const listings: Listing[] = [];
  for (const at of sources) {
    const listing = await listSources(at, { s3, recursive: flags.recursive === true, dataDir });
    if (listing) listings.push(listing);
    else if (!session.hasSeen(nameOf(at))) throw nothingAt(nameOf(at));
  }
  const planned = planSteps(listings, sources.length, target, flags);
  checkSteps(planned.steps, job.isMove, dataDir);
  const objects = planned.steps.flatMap((step) => [step.source.at, step.target]).filter((at) => !isLocal(at));
  if (objects.length > 0 && !session.hasSeen(nameOf(sources[0] as Location)))
    job.encryption.requireUse(objects as S3Location[]);
  // Once, rather than as a failure of every step.
  if (!isLocal(target)) await s3.headers("GET", { ...target, key: "" }, { query: { location: "" } });
  if (flags.preserve && !isLocal(target)) {
    for (const at of sources) if (!isLocal(at) && at.key === "") await copyPolicy(s3, at.bucket, target);
  }
  for (const at of sources) session.noteSeen(nameOf(at));
  return planned;
}

function nothingAt(name: string): BentoError {
  const hint = /[*?]/.test(name)
    ? "\nWildcards are not expanded. Use --recursive on a folder or prefix."
    : "";
  return bentoError("NameNotFound", `There is nothing at ${name}.${hint}`);
}

function assertNoObjectFlags({ attr, storageClass, encrypt }: TransferFlags): void {
  const given = Object.entries({ "--attr": attr, "--storage-class": storageClass, "--encrypt": encrypt });
  const [flag] = given.find(([, value]) => value !== undefined) ?? [];
  if (flag) throw new UsageError(`${flag} applies to objects, and the target is a local path. Leave it out.`);
}
