import { BentoError } from "../../api/bento-error.js";
import type { Request, ScopeDescription, ScopeRecord } from "../messages.js";

/** What a server's owner remembers of its scopes, to make them again in its replacement. */
export class OpenScopes {
  readonly #records = new Map<string, ScopeRecord>();
  readonly #lost = new Map<string, BentoError>();

  /** Parents come before their children. */
  records(): ScopeRecord[] {
    return [...this.#records.values()];
  }

  addStep(scope: string, step: Uint8Array | undefined): void {
    this.#records.get(scope)?.steps.push(step);
  }

  /** What the running tests wrote is gone, so all that they ask from now on fails with `cause`. */
  loseTests(cause: BentoError): void {
    for (const [id, { description }] of this.#records) {
      if (description.kind === "test") this.#lost.set(id, cause);
    }
  }

  beforeSending({ name, scope = "" }: Request): void {
    const cause = this.#lost.get(scope);
    if (cause && name === "scope.close") this.#forget(scope);
    if (cause) throw new BentoError(cause.message, { code: cause.code });
  }

  answered({ name, input, scope = "" }: Request): void {
    if (name === "scope.close") this.#forget(scope);
    if (name !== "scope.open") return;
    const description = input as ScopeDescription;
    this.#records.set(description.id, { parent: scope, description, steps: [] });
  }

  #forget(id: string): void {
    this.#records.delete(id);
    this.#lost.delete(id);
    for (const [child, { parent }] of this.#records) if (parent === id) this.#forget(child);
  }
}
