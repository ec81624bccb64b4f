import { URL } from "node:url";
import { bentoError } from "../../api/bento-error.js";
import type { Attached, HostRequest } from "../host/messages.js";
import type { ServerClient } from "../server-client.js";
import { Thread } from "../thread/thread.js";
import { BlockingConnection } from "./blocking-connection.js";
import { HostConnection } from "./host-connection.js";

const DETACHED = "This call came after its test file had finished. Await every S3 call before its test ends.";

/** One of a host's servers. Where a socket cannot block, a bridge Worker carries the blocking calls. */
export async function attachToHost(address: string): Promise<ServerClient> {
  const host = new HostConnection(address);
  const direct = new BlockingConnection(address);
  const attaching = host.request({ name: "attach" }) as Promise<Attached>;
  const { server, scope, options, connection } = await attaching.catch((error) => {
    host.close(DETACHED);
    direct.close();
    throw error;
  });
  await direct.opened;
  let bridge: Thread<HostRequest & { address: string }> | undefined;
  let isAttached = true;
  return {
    scope,
    options,
    connection,
    call(request) {
      if (!isAttached) throw bentoError("ServerStopped", DETACHED);
      if (direct.isUsable) return direct.call({ ...request, server });
      bridge ??= new Thread(new URL("bridge.js", import.meta.url), {});
      return bridge.call({ ...request, server, address });
    },
    blocksCheaply: () => direct.isUsable,
    request: (request, background) => host.request({ ...request, server }, background),
    async close() {
      if (!isAttached) return;
      isAttached = false;
      direct.close();
      void bridge?.stop();
      // Awaited, so that the next file finds this server free rather than starting another.
      await host.request({ name: "detach" }).catch(() => undefined);
      host.close(DETACHED);
    },
  };
}
