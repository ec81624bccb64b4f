import type { IncomingMessage, ServerResponse } from "node:http";
import type { Engine } from "../../engine/engine.js";
import type { Scope, ScopeLocal } from "../../engine/scopes.js";
import { toWireRequest } from "../../engine/transport/node-request.js";
import { sendResponse } from "../../engine/transport/node-response.js";
import type { Notice, Request } from "../../rpc/messages.js";
import { SCOPE_HEADER } from "../../service/scope-header.js";
import { lazyModule } from "../../support/lazy.js";
import { type BaselineStep, idsIn } from "./steps.js";

const v8 = lazyModule<typeof import("node:v8")>("node:v8");

export const STEP_BUDGET_MIB = 64;

/** POSTs that change nothing: Bedrock's, and S3 Vectors' reads. */
const READS = /^\/(?:model\/|v1\/|(?:Get|List|Query)\w+$)/;

const room: ScopeLocal<{ bytes: number }> = { create: () => ({ bytes: STEP_BUDGET_MIB * 2 ** 20 }) };

function isBaseline({ description: { kind } }: Scope): boolean {
  return kind === "file" || kind === "describe";
}

/**
 * Tells this server's owner each step that built the baseline of a file or block, so that another
 * server can take them again. Steps are kept rather than the state, because a seed's is only its path.
 */
export class BaselineRecorder {
  constructor(
    private readonly engine: Engine,
    private readonly notify: (notice: Notice) => void,
  ) {}

  command(scope: Scope, { name, input }: Request): void {
    if (isBaseline(scope) && !name.startsWith("scope."))
      this.#record(scope, { kind: "command", name, input });
  }

  /** For `listen`: serves a write to a baseline, keeping a copy. Any other request is left alone. */
  readonly intercept = (request: IncomingMessage, response: ServerResponse): boolean => {
    const { method = "GET", url = "/" } = request;
    if (method === "GET" || method === "HEAD" || (method === "POST" && READS.test(url))) return false;
    const scope = this.#scopeOf(request);
    if (!scope || !isBaseline(scope)) return false;
    this.#serve(scope, request, response).catch(() => response.destroy());
    return true;
  };

  #scopeOf({ headers }: IncomingMessage): Scope | undefined {
    try {
      return this.engine.scopes.resolve(headers[SCOPE_HEADER] as string | undefined);
    } catch {
      // The engine answers it with an error that gives the reason.
      return undefined;
    }
  }

  async #serve(scope: Scope, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const wire = toWireRequest(request, response, request.url ?? "/", "");
    const { method, path, query, headers, body } = wire;
    const chunks: Buffer[] = [];
    let left = scope.local(room).bytes;
    wire.body = {
      ...body,
      read: (onChunk) =>
        body.read((chunk) => {
          left -= chunk.length;
          if (left >= 0) chunks.push(chunk);
          return onChunk(chunk);
        }),
    };
    const answer = await this.engine.handle(wire);
    if ("status" in answer && answer.status < 400) {
      const sent = { method, path, query: query.toString(), headers, chunks };
      this.#record(scope, left < 0 ? undefined : { kind: "request", ...sent, ids: idsIn(answer) });
    }
    sendResponse(response, answer);
  }

  #record(scope: Scope, step: BaselineStep | undefined): void {
    if (!scope.isOpen) return;
    const left = scope.local(room);
    if (left.bytes < 0) return;
    const bytes = step && v8().serialize(step);
    left.bytes -= bytes?.length ?? Number.POSITIVE_INFINITY;
    this.notify({ scope: scope.description.id, step: left.bytes < 0 ? undefined : bytes });
  }
}
