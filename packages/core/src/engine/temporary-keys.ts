import { randomBytes } from "node:crypto";
import type { RoleSession, TemporaryKey } from "../service/role.js";
import { ServiceError } from "../service/service-error.js";
import { sameSignature } from "../signature/sigv4.js";
import type { Scope } from "./scopes.js";

/** AWS's prefix for temporary keys, then one that tells Bento's from those of another emulator. */
const PREFIX = "ASIABENTO";
const BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
/** Beyond this many, those that can no longer be used are forgotten. */
const KEPT = 1000;

interface Issued extends TemporaryKey {
  readonly scope: Scope;
}

/** The credentials that STS has given out. They are kept in memory, and end with the scope that asked for them. */
export class TemporaryKeys {
  readonly #issued = new Map<string, Issued>();
  #sweepAt = KEPT;

  issue(scope: Scope, role: RoleSession, now: number, expiresAt: number): TemporaryKey {
    if (this.#issued.size >= this.#sweepAt) this.#sweep(scope, now);
    const key = {
      accessKeyId: PREFIX + Array.from(randomBytes(11), (byte) => BASE32[byte % 32]).join(""),
      secretAccessKey: randomBytes(30).toString("base64"),
      sessionToken: randomBytes(96).toString("base64"),
      expiresAt,
      role,
    };
    // Tests that share their state under `reset: file` share their credentials too.
    this.#issued.set(key.accessKeyId, { ...key, scope: scope.owner });
    return key;
  }

  /** Undefined for a key that is not one of STS's. Throws for one that cannot be used. */
  find(
    scope: Scope,
    accessKeyId: string,
    token: string | undefined,
    now: () => number,
  ): TemporaryKey | undefined {
    if (!accessKeyId.startsWith(PREFIX)) return undefined;
    const key = this.#issued.get(accessKeyId);
    if (!key)
      throw expired(
        "These credentials are from an earlier test or an earlier server. Assume the role again.",
      );
    if (!token) {
      throw new ServiceError(
        "InvalidAccessKeyId",
        403,
        "The AWS Access Key Id you provided does not exist in our records.",
        {
          details: { AWSAccessKeyId: accessKeyId },
          hint: "These are temporary credentials, and the request has no session token. Give the client sessionToken too.",
        },
      );
    }
    if (!sameSignature(key.sessionToken, token)) {
      throw new ServiceError("InvalidToken", 400, "The provided token is malformed or otherwise invalid.", {
        hint: "The session token is not the one that came with this access key.",
      });
    }
    if (!isWithin(scope, key.scope)) {
      const { kind, label } = key.scope.description;
      throw expired(
        `These credentials belong to the ${kind} "${label}", and work only there. A client that assumes a role keeps ` +
          "its credentials, so create it in each test, or have it make its first request in a beforeAll.",
      );
    }
    if (now() < key.expiresAt) return key;
    const at = new Date(key.expiresAt).toISOString();
    throw expired(`These credentials expired at ${at} by Bento's clock. Assume the role again.`);
  }

  #sweep(current: Scope, now: number): void {
    for (const [id, { scope, expiresAt }] of this.#issued) {
      // Each scope has a clock of its own.
      if (!scope.isOpen || (scope === current.owner && expiresAt <= now)) this.#issued.delete(id);
    }
    this.#sweepAt = KEPT + 2 * this.#issued.size;
  }
}

function isWithin(scope: Scope | undefined, outer: Scope): boolean {
  return scope !== undefined && (scope === outer || isWithin(scope.parent, outer));
}

function expired(hint: string): ServiceError {
  return new ServiceError("ExpiredToken", 400, "The provided token has expired.", { hint });
}
