import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { BentoError } from "../../api/bento-error.js";
import { hasCode } from "../../api/bento-error.js";
import { pacer } from "../../fixtures/pace.js";
import { layoutOf } from "../../persistence/layout.js";
import { checkedChunks, type Fingerprint, fingerprintOf } from "../../s3/checksums/check-stored.js";
import { objects, parts, uploads } from "../../s3/state.js";
import type { Body } from "../../store/body.js";
import type { Store } from "../../store/store.js";
import { namedObject, type ObjectName } from "../find-named.js";
import type { CommandContext, CommandTable } from "./command.js";

interface Subject {
  /** `bucket/key`. */
  path: string;
  versionId?: string;
  /** For a part of an unfinished upload. */
  partNumber?: number;
}

export interface Verification {
  bodies: number;
  /** Of those, how many have no checksum, so that only their presence and length were checked. */
  unchecked: number;
  problems: (Subject & { problem: "damaged" | "missing" })[];
  setAside: string[];
}

function* bodiesIn(store: Store): Generator<[Subject, Body, Fingerprint | undefined], void> {
  for (const [path, { versions }] of objects.entries(store)) {
    for (const version of versions) {
      if (version.deleteMarker) continue;
      yield [
        { path, ...(versions.length > 1 && { versionId: version.versionId }) },
        version.body,
        fingerprintOf(version),
      ];
    }
  }
  for (const [path, record] of uploads.entries(store)) {
    for (const { uploadId, description } of record.uploads) {
      for (const [, part] of parts.entries(store, `${uploadId}/`)) {
        yield [
          { path, partNumber: part.number },
          part.body,
          fingerprintOf({ ...part, encryption: description.encryption }),
        ];
      }
    }
  }
}

/** Reads the body to its end, and lets other requests in meanwhile. */
async function check(
  { bodies }: CommandContext,
  body: Body,
  fingerprint: Fingerprint | undefined,
  pause = pacer(),
): Promise<void> {
  for (const _ of checkedChunks(bodies, body, fingerprint)) await pause();
}

function filesSetAside(dataDir: string | undefined): string[] {
  const folder = dataDir && layoutOf(dataDir).setAside;
  return folder && existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
}

export const verifyCommands = {
  /** Checks every version and part against its checksum. */
  async verify(context, _: undefined): Promise<Verification> {
    const snapshot = context.store.fork();
    const problems: Verification["problems"] = [];
    try {
      const all = [...bodiesIn(snapshot)];
      const pause = pacer();
      for (const [done, [subject, body, fingerprint]] of all.entries()) {
        await check(context, body, fingerprint, pause).catch((error: BentoError) => {
          if (!hasCode(error, "BodyMissing", "BodyDamaged")) throw error;
          problems.push({ ...subject, problem: hasCode(error, "BodyMissing") ? "missing" : "damaged" });
        });
        context.progress?.({ label: "bodies", done: done + 1, total: all.length });
      }
      const unchecked = all.filter(([, , fingerprint]) => !fingerprint).length;
      return { bodies: all.length, unchecked, problems, setAside: filesSetAside(context.options.dataDir) };
    } finally {
      snapshot.release();
    }
  },
  /** Throws if the object's bytes are not those that were stored. */
  "verify.object"(context, name: ObjectName): Promise<void> {
    const { version } = namedObject(context, name);
    return check(context, context.bodies.hold(version.body), fingerprintOf(version));
  },
} satisfies CommandTable;
