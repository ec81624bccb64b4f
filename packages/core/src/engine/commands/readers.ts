import { bentoError } from "../../api/bento-error.js";
import { Bodies } from "../../store/bodies.js";
import type { Body } from "../../store/body.js";
import { namedObject, type ObjectName } from "../find-named.js";
import type { Scope, ScopeLocal } from "../scopes.js";
import type { CommandTable } from "./command.js";

const PIECE = 1024 * 1024;

/** An object that `bucket.stream()` has open. Its bytes last until it closes, or its scope does. */
interface Reader {
  body: Body;
  holder: Bodies;
}

const readers: ScopeLocal<Map<string, Reader>> = {
  create: () => new Map(),
  dispose(open) {
    for (const { holder } of open.values()) holder.release();
  },
};

/** A stream opened in a `beforeAll` may be read in a test. */
function readersWith(id: string, scope: Scope | undefined): Map<string, Reader> | undefined {
  if (!scope) return undefined;
  return scope.local(readers).has(id) ? scope.local(readers) : readersWith(id, scope.parent);
}

export const readerCommands = {
  /** Gives the object's size. */
  "reader.open"(context, { id, ...name }: ObjectName & { id: string }): number {
    const { body } = namedObject(context, name).version;
    const holder = new Bodies(context.store.blobs);
    context.scope.local(readers).set(id, { holder, body: holder.hold(body) });
    return body.size;
  },
  "reader.read"({ scope, bodies }, { id, start }: { id: string; start: number }): Uint8Array {
    const reader = readersWith(id, scope)?.get(id);
    if (reader) return new Uint8Array(bodies.bytes(reader.body.slice(start, start + PIECE)));
    throw bentoError(
      "TestFinished",
      "This stream ended with the test that opened it. Read it before that test finishes.",
    );
  },
  "reader.close"({ scope }, id: string): void {
    const open = readersWith(id, scope);
    open?.get(id)?.holder.release();
    open?.delete(id);
  },
} satisfies CommandTable;
