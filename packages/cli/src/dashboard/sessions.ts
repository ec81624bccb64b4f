import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { BASE } from "./html.js";
import type { Flash } from "./visit.js";

const LIFETIME_SECONDS = 12 * 3600;

export interface Session {
  user: string;
  csrf: string;
  expiresAt: number;
  /** False once what it signed in with has been revoked. */
  isValid(): boolean;
  /** By the address of the page that will show it. */
  flashes: Map<string, Flash>;
}

export function newToken(): string {
  return randomBytes(32).toString("base64url");
}

function hash(token: string): Buffer {
  return createHash("sha256").update(token).digest();
}

export function isSameToken(given: string | null | undefined, expected: string): boolean {
  return timingSafeEqual(hash(given ?? ""), hash(expected));
}

/** Who is signed in. Only the hash of a cookie is kept, so the server's memory holds nothing to sign in with. */
export class Sessions {
  readonly #byHash = new Map<string, Session>();

  /** Gives the `Set-Cookie` value. */
  start(request: IncomingMessage, user: string, isValid: () => boolean = () => true): string {
    for (const [id, { expiresAt }] of this.#byHash) if (expiresAt < Date.now()) this.#byHash.delete(id);
    const token = newToken();
    this.#byHash.set(hash(token).toString("hex"), {
      user,
      isValid,
      flashes: new Map(),
      csrf: newToken(),
      expiresAt: Date.now() + LIFETIME_SECONDS * 1000,
    });
    return cookie(request, token, LIFETIME_SECONDS);
  }

  find(request: IncomingMessage): Session | undefined {
    const session = this.#byHash.get(idOf(request));
    return session && session.expiresAt > Date.now() && session.isValid() ? session : undefined;
  }

  /** Gives the `Set-Cookie` value. */
  end(request: IncomingMessage): string {
    this.#byHash.delete(idOf(request));
    return cookie(request, "", 0);
  }
}

// Cookies know no ports, so two servers on one host need different names.
function cookieName(request: IncomingMessage): string {
  return `bento-session-${request.socket.localPort}`;
}

function cookie(request: IncomingMessage, token: string, seconds: number): string {
  return `${cookieName(request)}=${token}; Path=${BASE}; Max-Age=${seconds}; HttpOnly; SameSite=Strict`;
}

function idOf(request: IncomingMessage): string {
  const token = new RegExp(`(?:^|; )${cookieName(request)}=([\\w-]+)`).exec(
    request.headers.cookie ?? "",
  )?.[1];
  return hash(token ?? "").toString("hex");
}
