import type { BentoError } from "../../api/bento-error.js";
import { bentoError } from "../../api/bento-error.js";
import type { Engine } from "../../engine/engine.js";
import type { ScopeRecord } from "../../rpc/messages.js";
import { SCOPE_HEADER } from "../../service/scope-header.js";
import { lazyModule } from "../../support/lazy.js";
import { messageOf } from "../../support/message-of.js";
import { STEP_BUDGET_MIB } from "./record.js";
import { type BaselineStep, ID_NAMES, idsIn, type RequestStep } from "./steps.js";

const v8 = lazyModule<typeof import("node:v8")>("node:v8");

/** The ids that this server gave, by those that the lost one gave. */
type NewIds = Map<string | null | undefined, string>;

async function sendAgain(engine: Engine, scope: string, step: RequestStep, newIds: NewIds): Promise<void> {
  const { method, path, headers, chunks } = step;
  const query = new URLSearchParams(step.query);
  for (const name of ID_NAMES) {
    const id = newIds.get(query.get(name));
    if (id) query.set(name, id);
  }
  const answer = await engine.handle({
    method,
    path,
    basePath: "",
    query,
    headers: { ...headers, [SCOPE_HEADER]: scope },
    body: {
      length: chunks.reduce((sum, chunk) => sum + chunk.length, 0),
      trailers: {},
      async read(onChunk) {
        for (const chunk of chunks) await onChunk(chunk);
      },
    },
    remoteAddress: "127.0.0.1",
    secure: false,
    // It was checked the first time, and its signature covers the old ids.
    trusted: true,
    gone: () => new Promise(() => undefined),
  });
  if (!("status" in answer) || answer.status >= 400) throw new Error(`${method} ${path} failed this time.`);
  const ids = idsIn(answer);
  for (const name of ID_NAMES) if (step.ids[name] && ids[name]) newIds.set(step.ids[name], ids[name]);
}

/** Makes a lost server's scopes again. Gives the reason for each whose baseline could not be rebuilt. */
export async function replayScopes(engine: Engine, records: ScopeRecord[]): Promise<Map<string, BentoError>> {
  const broken = new Map<string, BentoError>();
  const newIds: NewIds = new Map();
  for (const { parent, description, steps } of records) {
    const { id, label } = description;
    await engine.command("scope.open", description, parent);
    const inherited = broken.get(parent);
    if (inherited) broken.set(id, inherited);
    try {
      for (const bytes of inherited ? [] : steps) {
        if (!bytes)
          throw new Error(`More than ${STEP_BUDGET_MIB} MiB was written to it other than by seed().`);
        const step = v8().deserialize(bytes) as BaselineStep;
        if (step.kind === "request") await sendAgain(engine, id, step, newIds);
        else await engine.command(step.name, step.input, id);
      }
    } catch (error) {
      const message = `The server was replaced, and the baseline of "${label}" could not be rebuilt. ${messageOf(error)}`;
      broken.set(
        id,
        bentoError(
          "BaselineLost",
          `${message}\nFix what the earlier failure names, and run the tests again.`,
        ),
      );
    }
  }
  return broken;
}
