import { randomBytes } from "node:crypto";
import type { ResolvedOptions } from "../api/options.js";
import type { Embedder } from "../embedding/embedder.js";
import { type Caller, type Change, DEFAULT_ACCOUNT, DEFAULT_REGION } from "../service/context.js";
import type { RoleSession, TemporaryKey } from "../service/role.js";
import type { ServiceError } from "../service/service-error.js";
import { Bodies } from "../store/bodies.js";
import type { Store } from "../store/store.js";
import type { Random } from "../support/random.js";
import { authenticateForm, isUnlimitedSecret } from "./authenticate.js";
import type { CommandContext } from "./commands/command.js";
import { withActingRole } from "./control/act-as.js";
import { hasExpired, serverTime } from "./control/clock.js";
import type { Origin } from "./control/events.js";
import type { Engine } from "./engine.js";
import type { Scope } from "./scopes.js";

const ID_PREFIX = randomBytes(4).toString("hex").toUpperCase();
let requests = 0;

export function newRequestId(): string {
  return ID_PREFIX + (requests++).toString(16).toUpperCase().padStart(8, "0");
}

/** A command's context as it stands; an `Exchange` fills in what only the wire has. Its members can be spread. */
export class EngineContext implements CommandContext {
  readonly scope: Scope;
  readonly store: Store;
  readonly bodies: Bodies;
  readonly options: ResolvedOptions;
  readonly embedder: Embedder;
  readonly accountId: string;
  region: string;
  caller: Caller = { kind: "trusted" };
  chaos: Random | undefined;
  /** The client's `Date.now()`, when it runs under fake timers. */
  fakeTime: number | undefined;

  constructor(
    readonly engine: Engine,
    readonly origin: Origin,
    readonly requestId: string = newRequestId(),
  ) {
    this.scope = origin.scope;
    this.store = origin.scope.store;
    this.bodies = new Bodies(engine.parts.blobs);
    this.options = engine.options;
    this.embedder = engine.parts.embedder;
    this.accountId = this.options.accountId ?? DEFAULT_ACCOUNT;
    this.region = this.options.region ?? DEFAULT_REGION;
  }

  now = (): number => serverTime(this.store);
  emit = (change: Change): void => {
    this.engine.events.emit(change, this, this.origin);
    this.engine.notifications?.emit(change, this, this.origin);
  };
  needed = (_action: string, _resource: string): void => undefined;
  faultForKey = (_key: string): ServiceError | undefined => undefined;
  authenticateForm = (fields: ReadonlyMap<string, string>): Caller =>
    withActingRole(this, authenticateForm(this, fields));
  issueKey = (role: RoleSession, expiresAt: number): TemporaryKey =>
    this.engine.temporaryKeys.issue(this.scope, role, this.now(), expiresAt);
  findTemporaryKey = (accessKeyId: string, sessionToken: string | undefined): TemporaryKey | undefined =>
    this.engine.temporaryKeys.find(this.scope, accessKeyId, sessionToken, this.now);
  isUnlimitedSecret = (secret: string): boolean => isUnlimitedSecret(this, secret);
  hasExpired = (signedAt: number, expiresAt: number): boolean =>
    hasExpired(this.store, signedAt, expiresAt, this.fakeTime);
}
