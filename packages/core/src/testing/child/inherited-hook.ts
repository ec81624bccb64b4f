import { URL } from "node:url";
import { Thread } from "../../rpc/thread/thread.js";
import { once } from "../../support/lazy.js";
import { processState } from "../../support/process-state.js";
import { reachChildren } from "../environment/children.js";
import { type HookSettings, hookSettingsIn, swapVariables } from "../environment/hook-variables.js";
import { STS_VARIABLE } from "../environment/sts-endpoint.js";
import { currentScope, fakedNow } from "../traffic/current-scope.js";
import { installRouter } from "../traffic/install.js";
import { BentoRouter } from "../traffic/router.js";
import type { BucketQuestion } from "./bucket-worker.js";

/** Routes this process's requests to the server that its environment names. The server decides whose they are. */
export function installInheritedHook(): void {
  const settings = hookSettingsIn(process.env);
  // Two copies of Bento may each have put their hook in NODE_OPTIONS.
  if (settings) processState("inheritedHook", () => install(settings));
}

function install(settings: HookSettings): () => void {
  const { endpoint } = settings;
  const { port } = new URL(endpoint);
  // A scope comes only with a request to one of this process's servers, as under sharedWebServer().
  const scope = (): string | undefined => currentScope(port);
  // A request's route is needed at once, so a thread asks while this one blocks.
  const asker = once(() => {
    const { BENTO_HOOK: _, ...environment } = process.env;
    return new Thread<BucketQuestion>(new URL("bucket-worker.js", import.meta.url), environment);
  });
  swapVariables(process.env, settings.withoutHook, settings.withHook);
  if (settings.stsByHook && process.env[STS_VARIABLE] === endpoint) delete process.env[STS_VARIABLE];
  reachChildren();
  return installRouter(
    new BentoRouter(settings, {
      fakedNow: () => fakedNow(globalThis),
      scope,
      scopeForServer: scope,
      isOver: () => true,
      hasBucket: (bucket) => asker().call({ endpoint, bucket, scope: scope() }) as boolean,
      note: () => undefined,
    }),
  );
}
