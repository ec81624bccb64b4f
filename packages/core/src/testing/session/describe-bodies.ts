import { deserialize, serialize } from "node:v8";
import type { Request } from "../../rpc/messages.js";
import { notPlainData } from "../../rpc/replies.js";
import type { ServerClient } from "../../rpc/server-client.js";
import type { ClientScope } from "./scope.js";

const NO_REQUESTS =
  "A request from a describe body cannot write, since the block has not started yet.\n" +
  "Move it into a beforeAll in that block.";

interface DeferredCall {
  request: Request;
  /** Its stack is that of the line that asked for the step. */
  origin: Error;
}

/** The body may go on to change what it passed. */
function copyOf(request: Request): Request {
  try {
    return deserialize(serialize(request));
  } catch (error) {
    throw notPlainData(error);
  }
}

/**
 * A describe body runs long before its block starts, so what it asks of the handle is noted and done
 * then. Calls that need an answer at once also run in a draft of the block, which no test sees.
 */
export class DescribeBodies {
  readonly #steps = new WeakMap<object, DeferredCall[]>();
  #draft: { scope: ClientScope; done: DeferredCall[] } | undefined;

  constructor(private readonly server: ServerClient) {}

  call(file: ClientScope, blocks: readonly object[], request: Request): unknown {
    const step = { request: copyOf(request), origin: new Error() };
    // A seed may be slow, or read a file that a beforeAll writes, and its block may be skipped.
    const output = request.name === "seed" ? { warnings: [] } : this.#tryOut(file, blocks, step);
    const block = blocks.at(-1) as object;
    this.#steps.set(block, [...(this.#steps.get(block) ?? []), step]);
    return output;
  }

  /** The scope for a request that the body sends through the SDK, which could not be made again. */
  scopeForRequest(file: ClientScope, blocks: readonly object[]): ClientScope {
    const draft = this.#draftOf(file, blocks);
    return draft.openSync({
      kind: "describe",
      label: "a describe body",
      standby: true,
      readOnly: NO_REQUESTS,
    });
  }

  /** Does what the body of `block` asked for, and gives the warnings of its seeds. */
  start(scope: ClientScope, block: object): string[] {
    this.dropDraft();
    return (this.#steps.get(block) ?? []).flatMap((step) => {
      const output = this.#perform(step, scope);
      return step.request.name === "seed" ? (output as { warnings: string[] }).warnings : [];
    });
  }

  dropDraft(): void {
    void this.#draft?.scope.end();
    this.#draft = undefined;
  }

  #tryOut(file: ClientScope, blocks: readonly object[], step: DeferredCall): unknown {
    const scope = this.#draftOf(file, blocks);
    try {
      const output = this.server.call({ ...step.request, scope: scope.id });
      this.#draft?.done.push(step);
      return output;
    } catch (error) {
      (error as Error).message +=
        "\nA describe body runs before every beforeAll. If this needs one, move it into a beforeAll.";
      throw error;
    }
  }

  /** The last draft serves again if all that was done in it belongs in this one too. */
  #draftOf(file: ClientScope, blocks: readonly object[]): ClientScope {
    const steps = blocks.flatMap((block) => this.#steps.get(block) ?? []);
    if (this.#draft?.scope.parent !== file || this.#draft.done.some((step, i) => step !== steps[i])) {
      this.dropDraft();
    }
    this.#draft ??= {
      scope: file.openSync({ kind: "describe", label: "a describe body", standby: true, draft: true }),
      done: [],
    };
    const { scope, done } = this.#draft;
    for (const step of steps.slice(done.length)) {
      this.#perform(step, scope);
      done.push(step);
    }
    return scope;
  }

  #perform({ request, origin }: DeferredCall, scope: ClientScope): unknown {
    try {
      return this.server.call({ ...request, scope: scope.id });
    } catch (thrown) {
      const error = thrown as Error;
      error.stack = `${error.name}: ${error.message}${origin.stack?.replace(/^.*/, "")}`;
      throw error;
    }
  }
}
